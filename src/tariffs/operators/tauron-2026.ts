/** Model-transcribed from the extract for households. The G13s rates differ by kind of day, so each has a zone. */
export const tauron2026 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | tauron-2026
taryfa | operator | TAURON Dystrybucja S.A.
taryfa | decyzja | DRE.WRE.4211.54.8.2025.ASa1
taryfa | zatwierdzono | 2025-12-17
taryfa | poczatek | 2026-01-01
taryfa | koniec | 2026-12-31
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Wyciąg z taryfy dla grup G, wydanie operatora
taryfa | uwaga | Znany jest tylko wyciąg dla grup G zasilanych z sieci nN.

rodzaj | grupa | warunek | podstawa | opis
grupa | G11, G12, G12as, G12w, G13, G13s | napiecie=nN; cel=dom | 2.1.1
grupa | G14dynamic | napiecie=nN; cel=dom | 2.1.1, 2.2.10 | Strefy ogłasza PSE w Energetycznym kompasie.

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | G13 | przedpoludnie | dzien=roboczy | 07:00-13:00 | 2.2.2
strefa | G13 | popoludnie | dzien=roboczy; sezon=lato | 19:00-22:00 | 2.2.2
strefa | G13 | popoludnie | dzien=roboczy; sezon=zima | 16:00-21:00 | 2.2.2
strefa | G13 | pozostale | dzien=roboczy; sezon=lato | 13:00-19:00, 22:00-07:00 | 2.2.2
strefa | G13 | pozostale | dzien=roboczy; sezon=zima | 13:00-16:00, 21:00-07:00 | 2.2.2
strefa | G13 | pozostale | dzien=wolny | 00:00-24:00 | 2.2.2
strefa | G13s | pozaszczyt_roboczy | dzien=roboczy; sezon=lato | 09:00-17:00 | 2.2.2a
strefa | G13s | szczyt_roboczy | dzien=roboczy; sezon=lato | 07:00-09:00, 17:00-21:00 | 2.2.2a
strefa | G13s | pozaszczyt_roboczy | dzien=roboczy; sezon=zima | 10:00-15:00 | 2.2.2a
strefa | G13s | szczyt_roboczy | dzien=roboczy; sezon=zima | 07:00-10:00, 15:00-21:00 | 2.2.2a
strefa | G13s | pozaszczyt_wolny | dzien=wolny; sezon=lato | 09:00-17:00 | 2.2.2a
strefa | G13s | szczyt_wolny | dzien=wolny; sezon=lato | 07:00-09:00, 17:00-21:00 | 2.2.2a
strefa | G13s | pozaszczyt_wolny | dzien=wolny; sezon=zima | 10:00-15:00 | 2.2.2a
strefa | G13s | szczyt_wolny | dzien=wolny; sezon=zima | 07:00-10:00, 15:00-21:00 | 2.2.2a
strefa | G13s | noc | | 21:00-07:00 | 2.2.2a
strefa | G12 | dzien | | 06:00-13:00, 15:00-22:00 | 2.2.6
strefa | G12 | noc | | 13:00-15:00, 22:00-06:00 | 2.2.6
strefa | G12w | szczyt | dzien=roboczy | 06:00-13:00, 15:00-22:00 | 2.2.7
strefa | G12w | pozaszczyt | dzien=roboczy | 13:00-15:00, 22:00-06:00 | 2.2.7
strefa | G12w | pozaszczyt | dzien=wolny | 00:00-24:00 | 2.2.7
strefa | G12as | dzien | | 06:00-22:00 | 2.2.8
strefa | G12as | noc | | 22:00-06:00 | 2.2.8
strefa | G14dynamic | s1 | | podaje_uzytkownik | 2.2.10
strefa | G14dynamic | s2 | | podaje_uzytkownik | 2.2.10
strefa | G14dynamic | s3 | | podaje_uzytkownik | 2.2.10
strefa | G14dynamic | s4 | | podaje_uzytkownik | 2.2.10

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | G11, G12, G12w, G13 | sieciowa_stala | | fazy=1 | 7,38 | zł/m-c | 7.1
stawka | G11, G12, G12w, G13 | sieciowa_stala | | fazy=3 | 10,86 | zł/m-c | 7.1
stawka | G12as | sieciowa_stala | | fazy=1 | 14,76 | zł/m-c | 7.1
stawka | G12as | sieciowa_stala | | fazy=3 | 21,72 | zł/m-c | 7.1
stawka | G11 | sieciowa_zmienna | | | 0,2464 | zł/kWh | 7.1
stawka | G12 | sieciowa_zmienna | dzien | | 0,2841 | zł/kWh | 7.1
stawka | G12 | sieciowa_zmienna | noc | | 0,0558 | zł/kWh | 7.1
stawka | G12as | sieciowa_zmienna | dzien | | 0,2464 | zł/kWh | 7.1
stawka | G12as | sieciowa_zmienna | noc | | 0,2464 | zł/kWh | 7.1
stawka | G12as | sieciowa_zmienna | noc | zuzycie=ponad_baze | 0,0246 | zł/kWh | 7.1
stawka | G12w | sieciowa_zmienna | szczyt | | 0,3298 | zł/kWh | 7.1
stawka | G12w | sieciowa_zmienna | pozaszczyt | | 0,0512 | zł/kWh | 7.1
stawka | G13 | sieciowa_zmienna | przedpoludnie | | 0,2203 | zł/kWh | 7.1
stawka | G13 | sieciowa_zmienna | popoludnie | | 0,3898 | zł/kWh | 7.1
stawka | G13 | sieciowa_zmienna | pozostale | | 0,0392 | zł/kWh | 7.1

stawka | G13s, G14dynamic | sieciowa_stala | | fazy=1 | 7,38 | zł/m-c | 7.3
stawka | G13s, G14dynamic | sieciowa_stala | | fazy=3 | 10,86 | zł/m-c | 7.3
stawka | G13s | sieciowa_zmienna | pozaszczyt_roboczy | sezon=lato | 0,1000 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | szczyt_roboczy | sezon=lato | 0,2842 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | pozaszczyt_wolny | sezon=lato | 0,0400 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | szczyt_wolny | sezon=lato | 0,1176 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | pozaszczyt_roboczy | sezon=zima | 0,1999 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | szczyt_roboczy | sezon=zima | 0,3332 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | pozaszczyt_wolny | sezon=zima | 0,1200 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | szczyt_wolny | sezon=zima | 0,1960 | zł/kWh | 7.3
stawka | G13s | sieciowa_zmienna | noc | | 0,1094 | zł/kWh | 7.3
stawka | G14dynamic | sieciowa_zmienna | s1 | | 0,0224 | zł/kWh | 7.3
stawka | G14dynamic | sieciowa_zmienna | s2 | | 0,0893 | zł/kWh | 7.3
stawka | G14dynamic | sieciowa_zmienna | s3 | | 0,3881 | zł/kWh | 7.3
stawka | G14dynamic | sieciowa_zmienna | s4 | | 2,3756 | zł/kWh | 7.3

stawka | G11, G12, G12as, G12w, G13 | abonamentowa | | okres=1 | 4,56 | zł/m-c | 7.4
stawka | G11, G12, G12as, G12w, G13 | abonamentowa | | okres=2 | 2,28 | zł/m-c | 7.4
stawka | G11, G12, G12as, G12w, G13 | abonamentowa | | okres=6 | 0,76 | zł/m-c | 7.4
stawka | G11, G12, G12as, G12w, G13 | abonamentowa | | okres=12 | 0,38 | zł/m-c | 7.4
stawka | G13s, G14dynamic | abonamentowa | | | 4,56 | zł/m-c | 7.4
stawka | | jakosciowa | | | 0,0331 | zł/kWh | 7.4 | | 2026-01-31
stawka | | jakosciowa | | | 0,0332 | zł/kWh | 7.4, zmiana taryfy PSE | 2026-02-01 | | P
stawka | | przejsciowa | | | brak | | 7

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 7,30 | zł/MWh | 2026-01-01 | 2026-12-31 | 7.5
stawka | kogeneracyjna | | 3,00 | zł/MWh | 2026-01-01 | 2026-12-31 | 7.6
stawka | mocowa | zuzycie_roczne<500 | 4,29 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.7
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 10,31 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.7
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 17,18 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.7
stawka | mocowa | zuzycie_roczne>2800 | 24,05 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.7

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | | przedplata | | 0,50 | | rozporządzenie taryfowe

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | zakres_tekstu | | wyciag
`;
