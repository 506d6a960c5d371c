export const STYLE = `
@page { margin: 14mm 16mm; @bottom-right { content: counter(page); font: 8pt Arial, Helvetica, sans-serif } }
html { background: #fff; color: #1d2430; font: 9.5pt/1.38 Arial, Helvetica, sans-serif; print-color-adjust: exact }
body { max-width: 178mm; margin: 12mm auto }
@media print { body { margin: 0 auto } }
h1 { font-size: 19pt; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 13pt; margin: 7mm 0 2mm; break-after: avoid }
h3 { font-size: 11pt; margin: 0 0 1mm; grid-column: 1 / -1 }
h2 + p { break-after: avoid }
p, ol, ul { margin: 1.5mm 0 }
ol, ul { padding-left: 5mm }
li { margin-bottom: 1mm }
.warning { border-left: 1mm solid #d9480f; padding-left: 3mm }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt }
th, td { text-align: left; padding: 0.7mm 3mm 0.7mm 0; border-bottom: 0.2mm solid #d5d8de }
th { border-color: #1d2430; white-space: nowrap }
.list td:nth-child(2) { font-weight: bold }
tr, svg, figure, .step { break-inside: avoid }
svg { display: block }
.shapes { position: absolute; width: 0; height: 0 }
.overview { width: 100%; max-height: 120mm; margin: 4mm 0 }
.thumbnail { width: 26mm; height: 9mm }
.step { display: grid; grid-template-columns: 96mm 1fr; gap: 0 5mm; padding: 3mm 0; border-top: 0.2mm solid #1d2430 }
.step.wide { grid-template-columns: 1fr }
.step ul { margin: 0; list-style: square }
.plan { width: 96mm; max-height: 78mm }
.elevation { width: 100%; max-height: 90mm }
.row { display: flex; flex-wrap: wrap; align-items: flex-end; gap: 3mm 4mm; margin-top: 2mm }
figure { margin: 0 }
figcaption { font-size: 8pt; margin-top: 0.5mm }
.close-up { width: 28mm; height: 28mm; border: 0.2mm solid #a9aeb7 }
`;
