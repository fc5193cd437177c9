/** Model-transcribed. An amendment: it starts no sooner than 14 days after the decision and ends with its base tariff. */
export const wagon2022 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | wagon-2022
taryfa | operator | Energetyka Wagon Sp. z o.o.
taryfa | decyzja | OPO.4211.1.2022.BHo
taryfa | zatwierdzono | 2022-03-11
taryfa | poczatek | 2022-03-25
taryfa | koniec | 2022-05-31
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Zmiana taryfy z 22 kwietnia 2021 r., załącznik do decyzji Prezesa URE
taryfa | uwaga | Znana jest tylko zmiana taryfy, bez taryfy podstawowej.

# The amendment has no criteria of its own: the groups follow the naming of the regulation.
rodzaj | grupa | warunek | podstawa | opis
grupa | B21, B21em, C21, C21em, C11, C11em | | 7

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | B21 | sieciowa_stala | | | 12,32 | zł/kW/m-c | 7.1
stawka | B21 | sieciowa_zmienna | | | 64,51 | zł/MWh | 7.1
stawka | C21 | sieciowa_stala | | | 20,75 | zł/kW/m-c | 7.2
stawka | C21 | sieciowa_zmienna | | | 0,1390 | zł/kWh | 7.2
stawka | C11 | sieciowa_stala | | | 4,48 | zł/kW/m-c | 7.3
stawka | C11 | sieciowa_zmienna | | | 0,1680 | zł/kWh | 7.3
stawka | B21em | sieciowa_stala | | sm<=0,1 | 3,08 | zł/kW/m-c | 7.4
stawka | B21em | sieciowa_stala | | sm>0,1 | 12,32 | zł/kW/m-c | 7.4
stawka | B21em | sieciowa_zmienna | | sm<=0,1 | 129,03 | zł/MWh | 7.4
stawka | B21em | sieciowa_zmienna | | sm>0,1 | 96,77 | zł/MWh | 7.4
stawka | C21em | sieciowa_stala | | sm<=0,1 | 5,19 | zł/kW/m-c | 7.4
stawka | C21em | sieciowa_stala | | sm>0,1 | 20,75 | zł/kW/m-c | 7.4
stawka | C21em | sieciowa_zmienna | | sm<=0,1 | 0,2779 | zł/kWh | 7.4
stawka | C21em | sieciowa_zmienna | | sm>0,1 | 0,2084 | zł/kWh | 7.4
stawka | C11em | sieciowa_stala | | sm<=0,1 | 1,12 | zł/kW/m-c | 7.4
stawka | C11em | sieciowa_stala | | sm>0,1 | 4,48 | zł/kW/m-c | 7.4
stawka | C11em | sieciowa_zmienna | | sm<=0,1 | 0,3361 | zł/kWh | 7.4
stawka | C11em | sieciowa_zmienna | | sm>0,1 | 0,2521 | zł/kWh | 7.4
stawka | B21, B21em | jakosciowa | | | 9,49 | zł/MWh | 7.1, 7.4
stawka | C21, C21em, C11, C11em | jakosciowa | | | 0,0095 | zł/kWh | 7.2-7.4
stawka | B21, B21em | abonamentowa | | | 16,74 | zł/m-c | 7.1, 7.4
stawka | C21, C21em | abonamentowa | | | 8,16 | zł/m-c | 7.2, 7.4
stawka | C11, C11em | abonamentowa | | | 3,18 | zł/m-c | 7.3, 7.4
stawka | B21, B21em | przejsciowa | | | 0,19 | zł/kW/m-c | 7.1, 7.4
stawka | C21, C21em, C11, C11em | przejsciowa | | | 0,08 | zł/kW/m-c | 7.2-7.4

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 0,90 | zł/MWh | 2022-01-01 | 2022-12-31 | 7
stawka | kogeneracyjna | | 4,06 | zł/MWh | 2022-01-01 | 2022-12-31 | 7
stawka | mocowa | | 0,1026 | zł/kWh | 2022-01-01 | 2022-12-31 | 7
stawka | mocowa | zuzycie_roczne<500 | 2,37 | zł/m-c | 2022-01-01 | 2022-12-31 | 7
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 5,68 | zł/m-c | 2022-01-01 | 2022-12-31 | 7
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 9,46 | zł/m-c | 2022-01-01 | 2022-12-31 | 7
stawka | mocowa | zuzycie_roczne>2800 | 13,25 | zł/m-c | 2022-01-01 | 2022-12-31 | 7

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | | przedplata | | 0,50 | | rozporządzenie taryfowe
regula | | zmniejszenie_mocy | | 0,10 | | rozporządzenie taryfowe
regula | | ulga_przemyslowa | intensywnosc<0,03 | 1 | | art. 53 ustawy o OZE
regula | | ulga_przemyslowa | intensywnosc>=0,03; intensywnosc<=0,2 | 0,80 | | art. 53 ustawy o OZE
regula | | ulga_przemyslowa | intensywnosc>0,2; intensywnosc<=0,4 | 0,60 | | art. 53 ustawy o OZE
regula | | ulga_przemyslowa | intensywnosc>0,4 | 0,15 | | art. 53 ustawy o OZE
regula | B21, C21 | kontrola_mocy | | tak | | rozporządzenie taryfowe

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | zakres_tekstu | | zmiana
regula | przekroczenie_liczba | | 10 | | rozporządzenie taryfowe
regula | przekroczenie_maks | | 10 | | rozporządzenie taryfowe
`;
