import { newPage } from './browser';

const row = (...cells: string[]) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;

/** An invented tariff for 2027. C21's variable rate has a footnote's digit glued to it. */
const TARIFF_2027 = `<meta charset="utf-8">
<style>body { font: 15px 'Liberation Sans', Arial; margin: 40px } table { border-collapse: collapse; margin: 20px 0 }
td { border: 1px solid; padding: 6px 14px }</style>
<h2>PGE Dystrybucja S.A.</h2>
<p>Taryfa dla usług dystrybucji energii elektrycznej (stawki zmyślone)</p>
<p>Taryfa obowiązuje od 1 stycznia 2027 r. do 31 grudnia 2027 r.</p>
<h3>7. Tabela stawek opłat</h3>
<table>
${row('Wyszczególnienie', 'Jednostka', 'C11', 'C21', 'C12a')}
${row('Składnik stały stawki sieciowej', 'zł/kW/m-c', '7,15', '27,40', '7,90')}
${row('Składnik zmienny stawki sieciowej całodobowy', 'zł/kWh', '0,2904', '0,22731', 'X')}
${row('Składnik zmienny stawki sieciowej szczytowy', 'zł/kWh', 'X', 'X', '0,3365')}
${row('Składnik zmienny stawki sieciowej pozaszczytowy', 'zł/kWh', 'X', 'X', '0,1948')}
</table>
<table>
${row('Stawka jakościowa', 'Jednostka', 'Stawka')}
${row('strefa szczytowa', 'zł/MWh', '68,30')}
${row('strefa pozaszczytowa', 'zł/MWh', '24,10')}
${row('jednostrefowa', 'zł/MWh', '41,20')}
</table>
<p>Stawka opłaty OZE wynosi 6,50 zł/MWh.</p>
<p>Stawka opłaty kogeneracyjnej wynosi 3,80 zł/MWh.</p>
<p>Stawka opłaty mocowej wynosi 0,2365 zł/kWh, a dla odbiorców zużywających rocznie:</p>
<p>a) poniżej 500 kWh: 4,70 zł na miesiąc;</p>
<p>b) od 500 kWh do 1200 kWh: 11,30 zł na miesiąc;</p>
<p>c) powyżej 1200 kWh do 2800 kWh: 18,85 zł na miesiąc;</p>
<p>d) powyżej 2800 kWh: 26,40 zł na miesiąc.</p>`;

/** That tariff as the browser prints it: a PDF with text, or a picture. */
export async function printedTariff(format: 'pdf' | 'png') {
  const page = await newPage({ width: 1700, height: 1800 });
  await page.setContent(format === 'pdf' ? TARIFF_2027 : `${TARIFF_2027}<style>html { zoom: 2 }</style>`);
  const buffer = await (format === 'pdf' ? page.pdf({ format: 'A4' }) : page.screenshot());
  await page.close();
  return { name: `taryfa.${format}`, mimeType: format === 'pdf' ? 'application/pdf' : 'image/png', buffer };
}
