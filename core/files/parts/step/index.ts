import type { Vector } from '../../../numbers/vector.ts';
import { isThreadedOn } from '../../../parts/machine/hardware.ts';
import type { Machine } from '../../../parts/machine/machine.ts';
import { distinctNames } from '../../../parts/machine/parts.ts';
import type { Contour } from '../../../parts/shapes/outline.ts';
import { boreContour, circle, regularPolygon } from '../../../parts/shapes/outline.ts';
import { Entities, quoted } from './entities.ts';
import type { Prism } from './prism.ts';
import { addPrism } from './prism.ts';

interface Component {
  name: string;
  prisms: readonly Prism[];
}

const sectionOf = (centre: Vector, diameter: number, sides?: number, phase = 0): Contour =>
  sides ? regularPolygon(centre, diameter, sides, phase) : circle(centre, diameter / 2);

/** All that is cut or bought, at home, over paper in the plane z = 0. */
function componentsOf({ parts, pins, pitch, paper, settings }: Machine): Component[] {
  const between = (from: number, to: number) => ({ bottom: paper.depth - to, top: paper.depth - from });
  const names = distinctNames(parts);
  const cut = parts.map(({ outline, windows, holes, layer }, n) => {
    const bores = holes.map(boreContour);
    const depths = between(layer * pitch, layer * pitch + settings.thickness);
    return { name: names[n], prisms: [{ contours: [outline, ...windows, ...bores], ...depths }] };
  });
  const bought = pins.flatMap(({ name: pin, centre, diameter: bore, key, hardware }) =>
    hardware.map(({ kind, name, prisms }) => ({
      name: `${pin}: ${name}`,
      prisms: prisms.map(({ diameter, sides, from, to }) => ({
        contours: [sectionOf(centre, diameter, sides, key), ...(isThreadedOn(kind) ? [circle(centre, bore / 2)] : [])],
        ...between(from, to),
      })),
    })),
  );
  return [...cut, ...bought];
}

/** An assembly in AP214, in millimetres, with one named product for each part. */
export function writeStep(machine: Machine, title: string): string {
  const file = new Entities();
  const application = file.add(`APPLICATION_CONTEXT('automotive design')`);
  file.add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const units = [
    '(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))',
    '(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))',
    '(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())',
  ].map((unit) => file.add(unit));
  const uncertainty = file.add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-5),${units[0]},'distance_accuracy_value','')`,
  );
  const context = file.add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${uncertainty}))GLOBAL_UNIT_ASSIGNED_CONTEXT((${units}))REPRESENTATION_CONTEXT('',''))`,
  );
  const origin = file.placement([0, 0, 0]);

  function addProduct(name: string, kind: string, solids: readonly string[]): { definition: string; shape: string } {
    const product = file.addNew(
      `PRODUCT(${quoted(name)},${quoted(name)},'',(${file.add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`,
    );
    const formation = file.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
    const stage = file.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    const definition = file.add(`PRODUCT_DEFINITION('design','',${formation},${stage})`);
    const shape = file.addNew(`${kind}(${quoted(name)},(${[origin, ...solids]}),${context})`);
    file.add(`SHAPE_DEFINITION_REPRESENTATION(${file.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
    return { definition, shape };
  }

  const whole = addProduct(title, 'SHAPE_REPRESENTATION', []);
  const inPlace = file.add(`ITEM_DEFINED_TRANSFORMATION('','',${origin},${origin})`);
  for (const [n, { name, prisms }] of componentsOf(machine).entries()) {
    const part = addProduct(
      name,
      'ADVANCED_BREP_SHAPE_REPRESENTATION',
      prisms.map((prism) => addPrism(file, name, prism)),
    );
    const use = file.add(
      `NEXT_ASSEMBLY_USAGE_OCCURRENCE('${n + 1}',${quoted(name)},'',${whole.definition},${part.definition},$)`,
    );
    const relation = file.add(
      `(REPRESENTATION_RELATIONSHIP('','',${part.shape},${whole.shape})REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${inPlace})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    file.add(
      `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${file.add(`PRODUCT_DEFINITION_SHAPE('','',${use})`)})`,
    );
  }
  const header = [
    `FILE_DESCRIPTION(('An assembled machine, in millimetres'),'2;1');`,
    `FILE_NAME(${quoted(title)},'',(''),(''),'Linkwright','Linkwright','');`,
    `FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));`,
  ];
  return [
    'ISO-10303-21;',
    'HEADER;',
    ...header,
    'ENDSEC;',
    'DATA;',
    file.lines.join('\n'),
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ].join('\n');
}
