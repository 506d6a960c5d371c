import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { version } from '../../package.json';
import { closeDialog } from '../state/layout.ts';
import { Dialog } from '../ui/dialog.tsx';

export function About(): JSX.Element {
  const [notices, setNotices] = useState('');
  useEffect(() => {
    fetch('NOTICES.txt')
      .then((response) => (response.ok ? response.text() : Promise.reject(response)))
      .then(setNotices, () =>
        setNotices('The notices could not be read. They are in NOTICES.txt, beside the app’s index.html.'),
      );
  }, []);
  return (
    <Dialog class="about" title="About Linkwright" onClose={closeDialog}>
      <div class="dialog-body">
        <p>
          Linkwright {version} turns a motion into a machine. It is free software under the MIT licence, and holds the
          code and fonts listed here.
        </p>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do. */}
        <pre tabIndex={0}>{notices}</pre>
      </div>
    </Dialog>
  );
}
