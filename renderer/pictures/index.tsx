export { RENDERED_EXPORTERS, type RenderedExporter } from './exporters.ts';
export { Thumbnail } from './thumbnail.tsx';
