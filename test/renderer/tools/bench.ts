import { computed, signal } from '@preact/signals';
import { handlesOf } from '../../../core/scene/editing/handles.ts';
import { figureOf } from '../../../core/scene/figure/figure.ts';
import { extentOf } from '../../../core/scene/scene.ts';
import { modelFor } from '../../../core/scene/views/index.ts';
import { viewOf } from '../../../core/scene/views/view.ts';
import { createMachine } from '../../../renderer/tools/machine.ts';

const SIZE = { width: 800, height: 600 };

/** A stage without a browser or a solver. `steps` holds what undo would go back to. */
export function stageWith(name, tool, { draft = { kind: 'motion', formula: '' }, linkage = undefined } = {}) {
  const figure = linkage && figureOf(linkage);
  const model = modelFor(name, figure);
  const camera = signal(figure ? model.fit(extentOf(model, { figure }), SIZE) : model.start);
  const request = signal({ draft, choices: {} });
  const steps = [];
  let before: unknown;
  const apply = (change) => {
    request.value = {
      draft: change.draft ?? request.value.draft,
      choices: { ...request.value.choices, ...change.choices },
    };
  };
  const bench = {
    view: computed(() => viewOf(model, camera.value, SIZE)),
    draft: computed(() => request.value.draft),
    choices: computed(() => request.value.choices),
    figure: signal(figure),
    grips: signal([]),
    notices: [],
    notify: (notice) => bench.notices.push(notice),
    angle: signal(1),
    attention: signal({}),
    snapping: signal(false),
    selection: signal([]),
    hover: signal(),
    feedback: signal(),
    held: signal(false),
    look(next) {
      camera.value = next;
    },
    seek(angle) {
      bench.angle.value = angle;
    },
    edit(change) {
      steps.push(request.value);
      apply(change);
    },
    drag(change) {
      before ??= request.value;
      apply(change);
    },
    endDrag() {
      if (before) steps.push(before);
      before = undefined;
    },
    cancelDrag() {
      request.value = before ?? request.value;
      before = undefined;
    },
  };
  const active = signal(tool);
  const machine = createMachine(bench, active);

  /** Presses at the first pixel and moves through the rest, without letting go. */
  function hold(pixels, keys = {}) {
    const [first, ...rest] = pixels.map(({ x, y }) => ({ id: 1, x, y, ...keys }));
    machine.down(first);
    for (const press of rest) machine.move(press);
    return rest.at(-1) ?? first;
  }

  return {
    bench,
    machine,
    steps,
    tool: active,
    hold,
    drag: (pixels, keys = {}) => machine.up(hold(pixels, keys)),
    click: (pixel, keys = {}) => machine.up(hold([pixel], keys)),
    handles: () => handlesOf(bench.view.value, bench.draft.value),
  };
}

export const at = (x, y) => ({ x, y });
export const beside = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
