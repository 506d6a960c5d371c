import './styles/index.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { OPENING } from '../assets/examples/solved.ts';
import { listenForKeys } from './commands/keys.ts';
import { feedNativeMenu } from './commands/registry.ts';
import { watchDocument } from './files/document.ts';
import { acceptFiles } from './files/imports.ts';
import { resume } from './files/recovery.ts';
import { App } from './frame/app.tsx';
import { startClock } from './state/playback.ts';
import { theme } from './state/preferences.ts';
import { followDraft } from './tools/draft-kinds.ts';

async function start(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  await resume(OPENING);
  followDraft();
  render(<App />, document.body);
  startClock();
  listenForKeys();
  feedNativeMenu();
  watchDocument();
  acceptFiles();
}

void start();
