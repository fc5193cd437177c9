import { text, type Text } from '../engine/basics/text';

export const serveMessages = {
  command: text(
    'udostępnia dodatek i arkusz próbny, tylko na tym komputerze',
    'serves the add-in and the playground, to this computer only',
  ),
  port: text('numer portu, domyślnie 3000; 0 wybiera wolny', 'the port, by default 3000; 0 picks a free one'),
  https: text(
    'HTTPS, którego wymaga Excel; za pierwszym razem instaluje certyfikat dla localhost',
    'HTTPS, which Excel requires; the first time it installs a certificate for localhost',
  ),
  cert: text('własny certyfikat PEM zamiast instalowanego', 'your own PEM certificate in place of the installed one'),
  key: text('klucz PEM do tego certyfikatu', 'the PEM key of that certificate'),
  manifest: text('gdzie zapisać manifest dla Excela', 'where to write the manifest for Excel'),
  noManifest: text('nie zapisuje manifestu', 'writes no manifest'),
  open: text('otwiera arkusz próbny w przeglądarce', 'opens the playground in the browser'),

  notBuilt: (folder: string): Text =>
    text(
      `W folderze ${folder} nie ma dodatku. Uruchom „npm run build”.`,
      `${folder} holds no add-in. Run "npm run build".`,
    ),
  badPort: (typed: string): Text =>
    text(`--port: „${typed}” nie jest liczbą od 0 do 65535.`, `--port: "${typed}" is not a number from 0 to 65535.`),
  portRefused: (port: number): Text =>
    text(
      `Port ${port} jest zajęty albo zastrzeżony. Zamknij program, który go używa, lub podaj inny w --port.`,
      `Port ${port} is taken or reserved. Close the program that uses it, or give another in --port.`,
    ),
  certAndKey: text('Podaj zarówno --cert, jak i --key.', 'Give both --cert and --key.'),
  badCertificate: (cause: string): Text =>
    text(
      `Brak certyfikatu dla HTTPS; własny podasz w --cert i --key. ${cause}`,
      `There is no certificate for HTTPS; give your own in --cert and --key. ${cause}`,
    ),
  untrusted: (authority: string, cause: string): Text =>
    text(
      `System nie uznał certyfikatu za zaufany (${cause}). Zanim otworzysz dodatek w Excelu, dodaj ${authority} do zaufanych urzędów certyfikacji.`,
      `The system did not trust the certificate (${cause}). Before you open the add-in in Excel, add ${authority} to the trusted certificate authorities.`,
    ),
  notOurManifest: (path: string): Text =>
    text(
      `Plik ${path} już istnieje i nie jest manifestem Taryfy. Podaj inną nazwę w --manifest.`,
      `${path} exists and is not Taryfa's manifest. Give another name in --manifest.`,
    ),
  manifestNotWritten: (path: string): Text =>
    text(
      `Nie można zapisać ${path}. Podaj inne miejsce w --manifest.`,
      `${path} cannot be written. Give another place in --manifest.`,
    ),

  playground: (url: string): Text => text(`Arkusz próbny: ${url}`, `Playground: ${url}`),
  manifestAt: (path: string): Text => text(`Manifest: ${path}`, `Manifest: ${path}`),
  needsHttps: text(
    'Excel wymaga HTTPS: dodaj --https albo uruchom „npm run excel”.',
    'Excel requires HTTPS: add --https, or run "npm run excel".',
  ),
  sideloading: text(
    `
Jak dodać Taryfę do Excela:
  Windows  Udostępnij folder z manifestem. Jego ścieżkę sieciową (\\\\komputer\\folder) dodaj w Plik > Opcje >
           Centrum zaufania > Ustawienia Centrum zaufania > Zaufane wykazy dodatków i zaznacz Pokaż w menu.
           Uruchom Excela ponownie: Narzędzia główne > Dodatki > Zaawansowane > Folder udostępniony > Taryfa.
  Mac      Skopiuj manifest do ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (utwórz ten folder).
           Uruchom Excela ponownie: Narzędzia główne > Dodatki > Taryfa.
  WWW      Narzędzia główne > Dodatki > Więcej ustawień > Przekaż mój dodatek i wskaż manifest.
`,
    `
To add Taryfa to Excel:
  Windows  Share the manifest's folder. Add its network path (\\\\computer\\folder) in File > Options >
           Trust Center > Trust Center Settings > Trusted Add-in Catalogs, and tick Show in Menu.
           Restart Excel: Home > Add-ins > Advanced > Shared Folder > Taryfa.
  Mac      Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (create that folder).
           Restart Excel: Home > Add-ins > Taryfa.
  Web      Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.
`,
  ),
  stop: text('Serwer działa, dopóki nie naciśniesz Ctrl+C.', 'The server runs until you press Ctrl+C.'),
};
