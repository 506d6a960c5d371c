import { app, type IpcMainInvokeEvent, protocol, session } from 'electron';
import { appFile, reply } from '../app-files.ts';

const SCHEME = 'linkwright';
const HOST = 'app';
export const APP_URL = `${SCHEME}://${HOST}/`;

/** Electron grants every permission unless told otherwise. The app needs only to copy and paste. */
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

/** Node gives an opaque origin to any custom scheme, so the parts are compared. */
function isOwn(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  return url.protocol === `${SCHEME}:` && url.host === HOST;
}

export function isFromApp({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && isOwn(senderFrame.url);
}

/** Must run before the app is ready. */
export function confinePages(): void {
  app.enableSandbox();
  // Only a standard and secure scheme has module workers, storage, locks and video encoders.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && event.url === APP_URL;
      if (!isReload) event.preventDefault();
    });
  });
}

/** Must run once the app is ready. */
export function serveOwnFiles(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...rest } = isOwn(url) ? await appFile(folder, new URL(url).pathname) : reply(404, 'Not found');
    return new Response(body, rest);
  });
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_contents, name, origin) => PERMISSIONS.includes(name) && isOwn(origin));
  defaultSession.setPermissionRequestHandler((_contents, name, answer, { requestingUrl }) =>
    answer(PERMISSIONS.includes(name) && isOwn(requestingUrl)),
  );
  // The spell checker would fetch dictionaries from the network.
  defaultSession.setSpellCheckerEnabled(false);
}
