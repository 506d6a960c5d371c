/** DXF text from records written on one line each, as `LINE 10=0 20=0 11=5 21=5`. */
const groupsOf = (record: string): string => `0\n${record.trim().replace(/\s+(\d+)=/g, '\n$1\n')}\n`;

export function dxf(entities: string[], { header = '', layers = [], blocks = [] } = {}): string {
  const sections = [
    [`SECTION 2=HEADER ${header}`],
    ['SECTION 2=TABLES', 'TABLE 2=LAYER', ...layers, 'ENDTAB'],
    ['SECTION 2=BLOCKS', ...blocks],
    ['SECTION 2=ENTITIES', ...entities],
  ];
  return [...sections.flatMap((records) => [...records, 'ENDSEC']), 'EOF'].map(groupsOf).join('');
}

export const line = ([a, b], [c, d], more = ''): string => `LINE 10=${a} 20=${b} 11=${c} 21=${d} ${more}`;
