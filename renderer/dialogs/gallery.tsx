import type { JSX } from 'preact';
import type { Example } from '../../assets/examples/example.ts';
import { EXAMPLES, SHELVES } from '../../assets/examples/index.ts';
import { solved } from '../../assets/examples/solved.ts';
import { mayDiscard, show } from '../files/document.ts';
import { Thumbnail } from '../pictures/index.tsx';
import { closeDialog } from '../state/layout.ts';
import { playing } from '../state/playback.ts';
import { reducedMotion } from '../state/preferences.ts';
import { GEOMETRY_CHOICES } from '../tools/draft-kinds.ts';
import { activeTool } from '../tools/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { plural } from '../ui/format.ts';
import { Icon } from '../ui/icons.tsx';

async function open(example: Example): Promise<void> {
  if (!(await mayDiscard())) return;
  closeDialog();
  show(solved(example));
  activeTool.value = 'select';
  playing.value = !reducedMotion.value;
}

function Card({ example }: { example: Example }): JSX.Element {
  const { name, geometry, draft, chosen } = solved(example);
  const place = GEOMETRY_CHOICES.find(({ value }) => value === geometry);
  return (
    <button type="button" class="card" data-first={example === EXAMPLES[0] || undefined} onClick={() => open(example)}>
      <Thumbnail linkage={chosen.linkage} draft={draft} width={240} height={160} />
      <strong>{name}</strong>
      <span class="card-facts hint">
        <Icon name={geometry} />
        {place?.label} · {plural(chosen.figures.links, 'link')}
      </span>
      <span class="card-text">{example.notice}</span>
    </button>
  );
}

export function Gallery(): JSX.Element {
  return (
    <Dialog class="gallery" title="Examples" onClose={closeDialog}>
      <div class="dialog-body">
        {Object.entries(SHELVES).map(([title, examples]) => (
          <section key={title} class="shelf" aria-label={title}>
            <h3>{title}</h3>
            <div class="cards">
              {examples.map((example) => (
                <Card key={example.design.name} example={example} />
              ))}
            </div>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
