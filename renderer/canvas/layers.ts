import { computed } from '@preact/signals';
import { centrodes } from '../../core/analysis/centrodes.ts';
import { drawGrips, drawLoci } from '../../core/scene/layers/burmester.ts';
import { PALETTES } from '../../core/scene/paint/palette.ts';
import { lineOf, stroked } from '../../core/scene/paint/polylines.ts';
import { circle, path, polylineOf, type Shape } from '../../core/scene/paint/shapes.ts';
import { composeScene, type Layers } from '../../core/scene/scene.ts';
import { view } from '../state/camera.ts';
import { choices, draft, failure, linkage } from '../state/design.ts';
import { attention, feedback, figure, overlays, sketching } from '../state/display.ts';
import { grips, loci } from '../state/guides.ts';
import { rulerEnds } from '../state/picture.ts';
import { angle, playing, repeat } from '../state/playback.ts';
import { theme } from '../state/preferences.ts';
import { built, hover, showing, spotlight } from '../state/view.ts';
import { editedPaths } from '../state/workbench.ts';
import { selection } from '../tools/index.ts';

// Each of these is worked out again only when something that it reads has changed.

export const palette = computed(() => PALETTES[theme.value]);
const grid = computed(() => overlays.value.grid);
const backdrop = computed(() => view.value.model.backdrop(view.value, palette.value, grid.value));
const poles = computed(() => (overlays.value.centrodes && linkage.value ? centrodes(linkage.value) : undefined));

/** An open stroke stays in sight, since the pen can go on with it. */
const openSketch = computed(() => (draft.value.kind === 'trace' && !draft.value.closed ? draft.value : undefined));

const scene = computed(() => {
  const { ghosts, labels, dimensions, collisions } = overlays.value;
  // The pen gets a clean sheet.
  if (sketching.value)
    return composeScene(view.value, palette.value, {
      region: choices.value.groundRegion,
      zones: choices.value.keepOut,
      draft: openSketch.value,
    });
  return composeScene(view.value, palette.value, {
    ...attention.value,
    figure: figure.value,
    draft: draft.value,
    region: choices.value.groundRegion,
    zones: choices.value.keepOut,
    paths: editedPaths.value,
    hover: hover.value,
    selection: selection.value,
    culprits: failure.value?.culprit?.items,
    locked: failure.value?.culprit?.locked,
    loose: failure.value?.culprit?.loose,
    ghosts,
    labels,
    dimensions,
    trail: playing.value && repeat.value === 'loop',
    centrodes: poles.value,
    parts: choices.value.parts,
    stack: collisions ? built.value : undefined,
    showing: showing.value,
    spotlight: spotlight.value,
  });
});

const guideMarks = (draw: typeof drawLoci) =>
  computed(() => (loci.value && !sketching.value ? draw(view.value, palette.value, loci.value, grips.value) : []));
const [underLinkage, overLinkage] = [guideMarks(drawLoci), guideMarks(drawGrips)];

const ruler = computed((): Shape[] => {
  const spots = rulerEnds.value?.flatMap(([x, y]) => view.value.project([x, y, 1]) ?? []) ?? [];
  const paint = { stroke: palette.value.highlight, width: 2 };
  return spots.length ? [path([polylineOf(spots)], paint), ...spots.map((spot) => circle(spot, 5, paint))] : [];
});

const gestureMarks = computed((): Shape[] => {
  const shown = feedback.value;
  const { draft: ink, highlight, fault, paper } = palette.value;
  if (!shown) return [];
  if ('stroke' in shown) return stroked(lineOf(view.value, shown.stroke), { stroke: ink, width: 2.5 });
  if ('bar' in shown) return [path([polylineOf(shown.bar)], { stroke: ink, width: 8, alpha: 0.45 })];
  if ('remark' in shown)
    return [{ kind: 'label', x: shown.at.x, y: shown.at.y - 28, text: shown.remark, colour: fault, halo: paper }];
  const [a, b] = shown.box;
  const box = [[a.x, a.y, b.x, a.y, b.x, b.y, a.x, b.y, a.x, a.y]];
  return [path(box, { fill: highlight, alpha: 0.1 }), path(box, { stroke: highlight, width: 1 })];
});

/** The stage's picture as it is now. */
export const layers = computed<Layers>(() => [
  backdrop.value,
  underLinkage.value,
  ...scene.value(angle.value),
  overLinkage.value,
  ruler.value,
  gestureMarks.value,
]);
