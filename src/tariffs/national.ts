/**
 * Figures set by statute, net of VAT. `dowod` is the strength of the evidence: P a primary text,
 * 2 two independent secondary sources, 1 one secondary source. What is not here is not known.
 */
export const national = `
rodzaj | kod | wartosc | jednostka | od | do | podstawa | dowod | opis
stawka | oze | brak | | | 2016-06-30 | ustawa o OZE | P
stawka | oze | 2,51 | zł/MWh | 2016-07-01 | 2016-12-31 | ustawa o OZE | P
stawka | oze | 3,70 | zł/MWh | 2017-01-01 | 2017-12-31 | ustawa o OZE | 1
stawka | oze | 0 | zł/MWh | 2018-01-01 | 2018-12-31 | ustawa o OZE | 1
stawka | oze | 0 | zł/MWh | 2019-01-01 | 2019-12-31 | ustawa o OZE | 2
stawka | oze | 0 | zł/MWh | 2020-01-01 | 2020-12-31 | ustawa o OZE | 1
stawka | oze | 2,20 | zł/MWh | 2021-01-01 | 2021-12-31 | ustawa o OZE | 2
stawka | oze | 0,90 | zł/MWh | 2022-01-01 | 2022-12-31 | ustawa o OZE | P
stawka | oze | 0 | zł/MWh | 2023-01-01 | 2023-12-31 | ustawa o OZE | P
stawka | oze | 0 | zł/MWh | 2024-01-01 | 2024-12-31 | ustawa o OZE | 2
stawka | oze | 3,50 | zł/MWh | 2025-01-01 | 2025-12-31 | ustawa o OZE | 2
stawka | oze | 7,30 | zł/MWh | 2026-01-01 | 2026-12-31 | ustawa o OZE | P

stawka | kogeneracyjna | brak | | | 2018-12-31 | ustawa kogeneracyjna
stawka | kogeneracyjna | 1,58 | zł/MWh | 2019-01-01 | 2019-12-31 | ustawa kogeneracyjna | 1 | dzień wprowadzenia w 2019 r. nie jest znany
stawka | kogeneracyjna | 1,39 | zł/MWh | 2020-01-01 | 2020-12-31 | ustawa kogeneracyjna | 1
stawka | kogeneracyjna | 0 | zł/MWh | 2021-01-01 | 2021-12-31 | ustawa kogeneracyjna | 2
stawka | kogeneracyjna | 4,06 | zł/MWh | 2022-01-01 | 2022-12-31 | ustawa kogeneracyjna | P
stawka | kogeneracyjna | 4,96 | zł/MWh | 2023-01-01 | 2023-12-31 | ustawa kogeneracyjna | P
stawka | kogeneracyjna | 6,18 | zł/MWh | 2024-01-01 | 2024-12-31 | ustawa kogeneracyjna | 2
stawka | kogeneracyjna | 3,00 | zł/MWh | 2025-01-01 | 2025-12-31 | ustawa kogeneracyjna | 2
stawka | kogeneracyjna | 3,00 | zł/MWh | 2026-01-01 | 2026-12-31 | ustawa kogeneracyjna | P

stawka | mocowa | brak | | | 2020-12-31 | ustawa o rynku mocy
stawka | mocowa | 0,0762 | zł/kWh | 2021-01-01 | 2021-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | 0,1026 | zł/kWh | 2022-01-01 | 2022-12-31 | ustawa o rynku mocy | P
stawka | mocowa | 0,1024 | zł/kWh | 2023-01-01 | 2023-12-31 | ustawa o rynku mocy | P
stawka | mocowa | 0,1267 | zł/kWh | 2024-01-01 | 2024-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | 0,1412 | zł/kWh | 2025-01-01 | 2025-12-31 | ustawa o rynku mocy | 1 | inne źródło podaje 0,1413
stawka | mocowa | 0,2194 | zł/kWh | 2026-01-01 | 2026-12-31 | ustawa o rynku mocy | P

stawka | przejsciowa | brak | | 2026-01-01 | | taryfy na 2026 r. | P

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa | dowod
stawka | mocowa | zuzycie_roczne<500 | 1,87 | zł/m-c | 2021-01-01 | 2021-12-31 | ustawa o rynku mocy | 1
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 4,48 | zł/m-c | 2021-01-01 | 2021-12-31 | ustawa o rynku mocy | 1
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 7,47 | zł/m-c | 2021-01-01 | 2021-12-31 | ustawa o rynku mocy | 1
stawka | mocowa | zuzycie_roczne>2800 | 10,46 | zł/m-c | 2021-01-01 | 2021-12-31 | ustawa o rynku mocy | 1
stawka | mocowa | zuzycie_roczne<500 | 2,37 | zł/m-c | 2022-01-01 | 2022-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 5,68 | zł/m-c | 2022-01-01 | 2022-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 9,46 | zł/m-c | 2022-01-01 | 2022-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>2800 | 13,25 | zł/m-c | 2022-01-01 | 2022-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne<500 | 2,38 | zł/m-c | 2023-01-01 | 2023-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 5,72 | zł/m-c | 2023-01-01 | 2023-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 9,54 | zł/m-c | 2023-01-01 | 2023-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>2800 | 13,35 | zł/m-c | 2023-01-01 | 2023-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne<500 | 2,66 | zł/m-c | 2024-01-01 | 2024-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 6,39 | zł/m-c | 2024-01-01 | 2024-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 10,64 | zł/m-c | 2024-01-01 | 2024-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>2800 | 14,90 | zł/m-c | 2024-01-01 | 2024-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne<500 | 2,86 | zł/m-c | 2025-01-01 | 2025-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 6,86 | zł/m-c | 2025-01-01 | 2025-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 11,44 | zł/m-c | 2025-01-01 | 2025-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne>2800 | 16,01 | zł/m-c | 2025-01-01 | 2025-12-31 | ustawa o rynku mocy | 2
stawka | mocowa | zuzycie_roczne<500 | 4,29 | zł/m-c | 2026-01-01 | 2026-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 10,31 | zł/m-c | 2026-01-01 | 2026-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 17,18 | zł/m-c | 2026-01-01 | 2026-12-31 | ustawa o rynku mocy | P
stawka | mocowa | zuzycie_roczne>2800 | 24,05 | zł/m-c | 2026-01-01 | 2026-12-31 | ustawa o rynku mocy | P
stawka | mocowa | cel=dom | 0 | zł/m-c | 2024-07-01 | 2024-12-31 | Dz.U. 2024 poz. 859 | P
stawka | mocowa | cel=dom | 0 | zł/m-c | 2025-01-01 | 2025-06-30 | Dz.U. 2024 poz. 1831 | P

stawka | abonamentowa | cel=bez_licznika | brak | | | | brak układu pomiarowego | P
stawka | abonamentowa | cel=dom | 0 | zł/m-c | 2026-10-01 | | Dz.U. 2026 poz. 1182 | 2
regula | abonament_niepewny | cel<>dom | tak | | 2026-10-01 | | Dz.U. 2026 poz. 1182 | 2
regula | jakosciowa_krajowa | | 33,06 | zł/MWh | 2026-01-01 | 2026-01-31 | taryfa PSE | P
regula | jakosciowa_krajowa | | 33,16 | zł/MWh | 2026-02-01 | 2026-12-31 | taryfa PSE | P

regula | mocowa_ryczalt | cel=dom | tak | | 2021-01-01 | | art. 89a ustawy o rynku mocy | P
regula | mocowa_ryczalt | napiecie=nN; moc<=16 | tak | | 2022-01-01 | | art. 89a ustawy o rynku mocy | P
regula | godziny_mocowe | | 07:00-22:00 | | 2022-01-01 | 2026-12-31 | informacje Prezesa URE | 2
regula | wsp_mocowy | napiecie=WN | tak | | 2021-10-01 | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy | napiecie=SN | tak | | 2022-01-01 | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy | napiecie=nN; moc>16 | tak | | 2025-01-01 | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_okres | | miesiac | | 2021-01-01 | 2022-12-31 | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_okres | | dekada | | 2023-01-01 | 2024-12-31 | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_okres | | doba | | 2025-01-01 | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_prog | roznica<0,05 | 0,17 | | | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_prog | roznica>=0,05; roznica<0,1 | 0,50 | | | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_prog | roznica>=0,1; roznica<0,15 | 0,83 | | | | art. 70a ustawy o rynku mocy | P
regula | wsp_mocowy_prog | roznica>=0,15 | 1 | | | | art. 70a ustawy o rynku mocy | P

regula | vat | | 0,23 | | 2011-01-01 | | ustawa o VAT
regula | vat_niepewny | | tak | | 2022-01-01 | 2022-12-31 | ustawa o VAT | 2

# A year's competitive-market price is published by 31 March of the next and taken as in force from 1 April.
regula | cena_rynkowa | | 163,58 | zł/MWh | 2015-04-01 | 2016-03-31 | cena URE za 2014 r. | 1
regula | cena_rynkowa | | 169,99 | zł/MWh | 2016-04-01 | 2017-03-31 | cena URE za 2015 r. | 1
regula | cena_rynkowa | | 169,70 | zł/MWh | 2017-04-01 | 2018-03-31 | cena URE za 2016 r. | 1
regula | cena_rynkowa | | 163,70 | zł/MWh | 2018-04-01 | 2019-03-31 | cena URE za 2017 r. | 1
regula | cena_rynkowa | | 252,69 | zł/MWh | 2021-04-01 | 2022-03-31 | cena URE za 2020 r. | 1
regula | cena_rynkowa | | 278,08 | zł/MWh | 2022-04-01 | 2023-03-31 | cena URE za 2021 r. | P
regula | cena_rynkowa | | 523,71 | zł/MWh | 2023-04-01 | 2024-03-31 | cena URE za 2022 r. | 1
regula | cena_rynkowa | | 759,29 | zł/MWh | 2024-04-01 | 2025-03-31 | cena URE za 2023 r. | 1

regula | wynagrodzenie_krajowe | rok=2015 | 3899,78 | zł | | | komunikat GUS | P
regula | wynagrodzenie_krajowe | rok=2016 | 4047,21 | zł | | | komunikat GUS | 1
regula | wynagrodzenie_krajowe | rok=2017 | 4271,51 | zł | | | komunikat GUS | 1
regula | wynagrodzenie_krajowe | rok=2018 | 4585,03 | zł | | | komunikat GUS | 1
regula | wynagrodzenie_krajowe | rok=2019 | 4918,17 | zł | | | komunikat GUS | 1
regula | wynagrodzenie_krajowe | rok=2020 | 5167,47 | zł | | | komunikat GUS | 1
regula | wynagrodzenie_krajowe | rok=2021 | 5662,53 | zł | | | komunikat GUS | P
regula | wynagrodzenie_krajowe | rok=2022 | 6346,15 | zł | | | komunikat GUS | P
regula | wynagrodzenie_krajowe | rok=2023 | 7155,48 | zł | | | komunikat GUS | 2
regula | wynagrodzenie_krajowe | rok=2024 | 8181,72 | zł | | | komunikat GUS | P
regula | wynagrodzenie_krajowe | rok=2025 | 8903,56 | zł | | | komunikat GUS | 2

regula | limit_zuzycia | kategoria=podstawowy/budowa; stan=taryfa | 2000 | kWh | | | Dz.U. 2022 poz. 2127 | P
regula | limit_zuzycia | kategoria=podstawowy/budowa; stan=ustawa | 3000 | kWh | | | Dz.U. 2023 poz. 1785 | P
regula | limit_zuzycia | kategoria=niepelnosprawnosc; stan=taryfa | 2600 | kWh | | | Dz.U. 2022 poz. 2127 | P
regula | limit_zuzycia | kategoria=niepelnosprawnosc; stan=ustawa | 3600 | kWh | | | Dz.U. 2023 poz. 1785 | P
regula | limit_zuzycia | kategoria=rolnik/kdr; stan=taryfa | 3000 | kWh | | | Dz.U. 2022 poz. 2127 | P
regula | limit_zuzycia | kategoria=rolnik/kdr; stan=ustawa | 4000 | kWh | | | Dz.U. 2023 poz. 1785 | P
regula | limit_zuzycia | kategoria=dzialki | 250 | kWh | | | Dz.U. 2022 poz. 2127 | P
`;
