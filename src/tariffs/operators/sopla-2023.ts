/** Model-transcribed. The window runs from 14 days after the decision to 12 months after its 45th day. */
export const sopla2023 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | sopla-2023
taryfa | operator | Sopla Sp. z o.o.
taryfa | decyzja | OKR.4211.24.2022.RF
taryfa | zatwierdzono | 2023-05-10
taryfa | poczatek | 2023-05-24
taryfa | koniec | 2024-06-23
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Taryfa dla dystrybucji energii elektrycznej, załącznik do decyzji Prezesa URE

rodzaj | grupa | warunek | podstawa | opis
grupa | C21 | napiecie=nN; moc>40 | 2.1.2
grupa | C21 | napiecie=nN; zabezpieczenie>63 | 2.1.2
grupa | C21em | napiecie=nN; moc>40; cel=ladowanie | 2.1.2
grupa | C21em | napiecie=nN; zabezpieczenie>63; cel=ladowanie | 2.1.2
grupa | C11s | cel=straz | 2.1.2

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | C21 | sieciowa_stala | | | 17,54 | zł/kW/m-c | 7
stawka | C21 | sieciowa_zmienna | | | 0,2194 | zł/kWh | 7
stawka | C21em | sieciowa_stala | | sm<=0,1 | 4,39 | zł/kW/m-c | 7
stawka | C21em | sieciowa_stala | | sm>0,1 | 17,54 | zł/kW/m-c | 7
stawka | C21em | sieciowa_zmienna | | sm<=0,1 | 0,4388 | zł/kWh | 7
stawka | C21em | sieciowa_zmienna | | sm>0,1 | 0,3291 | zł/kWh | 7
stawka | C21, C21em | jakosciowa | | | 0,0242 | zł/kWh | 7
stawka | C21, C21em | abonamentowa | | | 5,00 | zł/m-c | 7
stawka | C21, C21em | przejsciowa | | | 0,08 | zł/kW/m-c | 7

stawka | C21 | sieciowa_stala | | ceny=zamrozone | 9,34 | zł/kW/m-c | 8 | 2023-01-01 | 2023-12-31
stawka | C21 | sieciowa_zmienna | | ceny=zamrozone | 0,1168 | zł/kWh | 8 | 2023-01-01 | 2023-12-31
stawka | C21em | sieciowa_stala | | ceny=zamrozone; sm<=0,1 | 2,34 | zł/kW/m-c | 8 | 2023-01-01 | 2023-12-31
stawka | C21em | sieciowa_stala | | ceny=zamrozone; sm>0,1 | 9,34 | zł/kW/m-c | 8 | 2023-01-01 | 2023-12-31
stawka | C21em | sieciowa_zmienna | | ceny=zamrozone; sm<=0,1 | 0,2336 | zł/kWh | 8 | 2023-01-01 | 2023-12-31
stawka | C21em | sieciowa_zmienna | | ceny=zamrozone; sm>0,1 | 0,1752 | zł/kWh | 8 | 2023-01-01 | 2023-12-31
stawka | C21, C21em | jakosciowa | | ceny=zamrozone | 0,0095 | zł/kWh | 8 | 2023-01-01 | 2023-12-31

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 0,00 | zł/MWh | 2023-01-01 | 2023-12-31 | 7
stawka | kogeneracyjna | | 4,96 | zł/MWh | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | | 0,1024 | zł/kWh | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne<500 | 2,38 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 5,72 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 9,54 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>2800 | 13,35 | zł/m-c | 2023-01-01 | 2023-12-31 | 7

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | C11s | grupa_bazowa | napiecie=nN | C21 | | 2.2.6
regula | C11s | udzial_zmiennej | | 0,80 | | 2.2.7
regula | | przedplata | | 0,50 | | 3.1.10
regula | | zmniejszenie_mocy | | 0,10 | | 3.2.7
regula | | ulga_przemyslowa | intensywnosc<0,03 | 1 | | 3.1.13, 3.1.18
regula | | ulga_przemyslowa | intensywnosc>=0,03; intensywnosc<=0,2 | 0,80 | | 3.1.13, 3.1.18
regula | | ulga_przemyslowa | intensywnosc>0,2; intensywnosc<=0,4 | 0,60 | | 3.1.13, 3.1.18
regula | | ulga_przemyslowa | intensywnosc>0,4 | 0,15 | | 3.1.13, 3.1.18
regula | C21 | kontrola_mocy | | tak | | 3.2.16

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przekroczenie_liczba | | 10 | | 3.2.11a
regula | przekroczenie_maks | | 10 | | 3.2.11b
regula | bierna_metoda | | wzor | | 3.3.6
regula | tgfi0 | | 0,4 | | 3.3.4
regula | tgfi0_min | | 0,2 | | 3.3.4
regula | bierna_cala | | tak | | 3.3.8
regula | bierna_krotnosc | napiecie=nN | 3,00 | | 3.3.9
`;
