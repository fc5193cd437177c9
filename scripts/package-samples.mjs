// Small invented documents, for trying the installed command.
import { createCanvas } from '@napi-rs/canvas';
import { PDFDocument } from 'pdf-lib';

/** Without diacritics, which a PDF's standard fonts lack. */
const RATES = [
  ['Tabela stawek oplat'],
  ['Wyszczegolnienie', 'Jednostka', 'C11', 'C21'],
  ['Skladnik staly stawki sieciowej', 'zl/kW/m-c', '7,15', '27,40'],
  ['Skladnik zmienny stawki sieciowej', 'zl/kWh', '0,2904', '0,2273'],
  ['Stawka jakosciowa', 'zl/kWh', '0,0332', '0,0332'],
];
const COLUMNS = [50, 290, 400, 480];
const placed = RATES.flatMap((cells, row) =>
  cells.map((words, column) => ({ words, x: COLUMNS[column], y: 60 + 26 * row })),
);

export async function tariffPdf() {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage();
  for (const { words, x, y } of placed) page.drawText(words, { x, y: page.getHeight() - y, size: 12 });
  return pdf.save();
}

export function tariffScan() {
  const canvas = createCanvas(1800, 720);
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { fillStyle: '#000', font: '36px "Liberation Sans", Arial, sans-serif' });
  for (const { words, x, y } of placed) pen.fillText(words, 3 * x, 3 * y);
  return canvas.toBuffer('image/png');
}

export const INVOICE = `<?xml version="1.0" encoding="UTF-8"?>
<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/"><Fa>
<KodWaluty>PLN</KodWaluty><P_2>F/1/2026</P_2>
<OkresFa><P_6_Od>2026-11-01</P_6_Od><P_6_Do>2026-11-30</P_6_Do></OkresFa>
<P_13_1>2596.80</P_13_1><RodzajFaktury>VAT</RodzajFaktury>
<DodatkowyOpis><Klucz>Grupa taryfowa</Klucz><Wartosc>C21</Wartosc></DodatkowyOpis>
<FaWiersz><NrWierszaFa>1</NrWierszaFa><P_7>Opłata sieciowa zmienna</P_7><P_8A>kWh</P_8A><P_8B>12000</P_8B>
<P_9A>0.2164</P_9A><P_11>2596.80</P_11></FaWiersz>
</Fa></Faktura>`;
