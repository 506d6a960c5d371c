import { EXAMPLES } from '../../assets/examples/index.ts';
import { solved } from '../../assets/examples/solved.ts';

/** An example with its stored linkage. */
export const galleryDesign = (name, parts = undefined) => {
  const design = solved(EXAMPLES.find((example) => example.design.name === name));
  return parts ? { ...design, choices: { ...design.choices, parts } } : design;
};
