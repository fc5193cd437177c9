/** Model-transcribed. The window runs from 14 days after the decision to 12 months after its 45th day. */
export const veolia2023 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | veolia-2023
taryfa | operator | Veolia Powerline Kaczyce Sp. z o.o.
taryfa | decyzja | OKA.4211.32.2023.AZa
taryfa | zatwierdzono | 2023-06-21
taryfa | poczatek | 2023-07-05
taryfa | koniec | 2024-08-04
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Biuletyn Branżowy URE – Energia elektryczna nr 276 (4093) z 21 czerwca 2023 r.

rodzaj | grupa | warunek | podstawa | opis
grupa | B21 | napiecie=SN; moc>40 | 2.1.2
grupa | B21em | napiecie=SN; moc>40; cel=ladowanie | 2.1.2
grupa | C21 | napiecie=nN; moc>40 | 2.1.2
grupa | C21 | napiecie=nN; zabezpieczenie>63 | 2.1.2
grupa | C21em | napiecie=nN; moc>40; cel=ladowanie | 2.1.2
grupa | C21em | napiecie=nN; zabezpieczenie>63; cel=ladowanie | 2.1.2
grupa | C11 | napiecie=nN; moc<=40; zabezpieczenie<=63 | 2.1.2
grupa | C11em | napiecie=nN; moc<=40; zabezpieczenie<=63; cel=ladowanie | 2.1.2
grupa | C11s | cel=straz | 2.1.2
grupa | G11, G12as | cel=dom | 2.1.2

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | G12as | dzien | | 06:00-22:00 | 2.2.1
strefa | G12as | noc | | 22:00-06:00 | 2.2.1

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | B21 | sieciowa_stala | | | 14,08 | zł/kW/m-c | 7
stawka | B21 | sieciowa_zmienna | | | 96,61 | zł/MWh | 7
stawka | C21 | sieciowa_stala | | | 12,49 | zł/kW/m-c | 7
stawka | C21 | sieciowa_zmienna | | | 0,2696 | zł/kWh | 7
stawka | C11, C11s | sieciowa_stala | | | 4,96 | zł/kW/m-c | 7
stawka | C11 | sieciowa_zmienna | | | 0,2318 | zł/kWh | 7
stawka | C11s | sieciowa_zmienna | | napiecie=nN | 0,1855 | zł/kWh | 7
stawka | B21em | sieciowa_stala | | sm<=0,1 | 3,52 | zł/kW/m-c | 7
stawka | B21em | sieciowa_stala | | sm>0,1 | 14,08 | zł/kW/m-c | 7
stawka | B21em | sieciowa_zmienna | | sm<=0,1 | 193,21 | zł/MWh | 7
stawka | B21em | sieciowa_zmienna | | sm>0,1 | 144,91 | zł/MWh | 7
stawka | C21em | sieciowa_stala | | sm<=0,1 | 3,12 | zł/kW/m-c | 7
stawka | C21em | sieciowa_stala | | sm>0,1 | 12,49 | zł/kW/m-c | 7
stawka | C21em | sieciowa_zmienna | | sm<=0,1 | 0,5392 | zł/kWh | 7
stawka | C21em | sieciowa_zmienna | | sm>0,1 | 0,4044 | zł/kWh | 7
stawka | C11em | sieciowa_stala | | sm<=0,1 | 1,24 | zł/kW/m-c | 7
stawka | C11em | sieciowa_stala | | sm>0,1 | 4,96 | zł/kW/m-c | 7
stawka | C11em | sieciowa_zmienna | | sm<=0,1 | 0,4637 | zł/kWh | 7
stawka | C11em | sieciowa_zmienna | | sm>0,1 | 0,3478 | zł/kWh | 7
stawka | G11 | sieciowa_stala | | | 12,71 | zł/m-c | 7
stawka | G12as | sieciowa_stala | | | 25,42 | zł/m-c | 7
stawka | G11 | sieciowa_zmienna | | | 0,2631 | zł/kWh | 7
stawka | G12as | sieciowa_zmienna | dzien | | 0,2631 | zł/kWh | 7
stawka | G12as | sieciowa_zmienna | noc | | 0,2631 | zł/kWh | 7
stawka | G12as | sieciowa_zmienna | noc | zuzycie=ponad_baze | 0,0763 | zł/kWh | 7
stawka | B21, B21em | jakosciowa | | | 24,21 | zł/MWh | 7
stawka | C21, C21em, C11, C11em, C11s, G11, G12as | jakosciowa | | | 0,0242 | zł/kWh | 7
stawka | B21, B21em | abonamentowa | | | 83,33 | zł/m-c | 7
stawka | C21, C21em | abonamentowa | | | 9,90 | zł/m-c | 7
stawka | C11, C11em, C11s | abonamentowa | | | 4,63 | zł/m-c | 7
stawka | G11, G12as | abonamentowa | | | 4,78 | zł/m-c | 7
stawka | B21, B21em | przejsciowa | | | 0,19 | zł/kW/m-c | 7
stawka | C21, C21em, C11, C11em, C11s | przejsciowa | | | 0,08 | zł/kW/m-c | 7
stawka | G11, G12as | przejsciowa | | zuzycie_roczne<500 | 0,02 | zł/m-c | 7
stawka | G11, G12as | przejsciowa | | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 0,10 | zł/m-c | 7
stawka | G11, G12as | przejsciowa | | zuzycie_roczne>1200 | 0,33 | zł/m-c | 7

stawka | B21 | sieciowa_stala | | ceny=zamrozone | 10,26 | zł/kW/m-c | 7 | 2023-01-01 | 2023-12-31
stawka | B21 | sieciowa_zmienna | | ceny=zamrozone | 61,58 | zł/MWh | 7 | 2023-01-01 | 2023-12-31
stawka | C21 | sieciowa_stala | | ceny=zamrozone | 9,18 | zł/kW/m-c | 7 | 2023-01-01 | 2023-12-31
stawka | C21 | sieciowa_zmienna | | ceny=zamrozone | 0,1682 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | C11 | sieciowa_stala | | ceny=zamrozone | 3,76 | zł/kW/m-c | 7 | 2023-01-01 | 2023-12-31
stawka | C11 | sieciowa_zmienna | | ceny=zamrozone | 0,1587 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | G11 | sieciowa_stala | | ceny=zamrozone | 9,11 | zł/m-c | 7 | 2023-01-01 | 2023-12-31
stawka | G12as | sieciowa_stala | | ceny=zamrozone | 18,22 | zł/m-c | 7 | 2023-01-01 | 2023-12-31
stawka | G11, G12as | sieciowa_zmienna | | ceny=zamrozone | 0,1694 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | G12as | sieciowa_zmienna | noc | ceny=zamrozone; zuzycie=ponad_baze | 0,0491 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | B21 | jakosciowa | | ceny=zamrozone | 9,49 | zł/MWh | 7 | 2023-01-01 | 2023-12-31
stawka | C21, C11, G11, G12as | jakosciowa | | ceny=zamrozone | 0,0095 | zł/kWh | 7 | 2023-01-01 | 2023-12-31

stawka | G11 | energia | | ceny=zamrozone | 0,5051 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | G11 | energia | | | 0,6930 | zł/kWh | 7 | 2023-01-01 | 2023-12-31
stawka | G11 | energia | | | 1,0317 | zł/kWh | 7 | 2024-01-01

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 0,00 | zł/MWh | 2023-01-01 | 2023-12-31 | 7
stawka | kogeneracyjna | | 4,96 | zł/MWh | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | | 0,1024 | zł/kWh | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne<500 | 2,38 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 5,72 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 9,54 | zł/m-c | 2023-01-01 | 2023-12-31 | 7
stawka | mocowa | zuzycie_roczne>2800 | 13,35 | zł/m-c | 2023-01-01 | 2023-12-31 | 7

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | C11s | grupa_bazowa | napiecie=SN | B21 | | 2.3.22
regula | C11s | grupa_bazowa | napiecie=nN; moc>40 | C21 | | 2.3.22
regula | C11s | grupa_bazowa | napiecie=nN; moc<=40; ceny=zamrozone | C11 | | 2.3.22
regula | C11s | udzial_zmiennej | | 0,80 | | 2.3.23
regula | | przedplata | | 0,50 | | 3.1.17
regula | | zmniejszenie_mocy | | 0,10 | | 3.2.7
regula | | ulga_przemyslowa | intensywnosc<0,03 | 1 | | 3.1.20, 3.1.25
regula | | ulga_przemyslowa | intensywnosc>=0,03; intensywnosc<=0,2 | 0,80 | | 3.1.20, 3.1.25
regula | | ulga_przemyslowa | intensywnosc>0,2; intensywnosc<=0,4 | 0,60 | | 3.1.20, 3.1.25
regula | | ulga_przemyslowa | intensywnosc>0,4 | 0,15 | | 3.1.20, 3.1.25
regula | B21, C21 | kontrola_mocy | | tak | | 3.2.16

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przekroczenie_liczba | | 10 | | 3.2.11a
regula | przekroczenie_maks | | 10 | | 3.2.11b
regula | bierna_metoda | | wzor | | 3.3.6
regula | tgfi0 | | 0,4 | | 3.3.4
regula | tgfi0_min | | 0,2 | | 3.3.4
regula | bierna_cala | | tak | | 3.3.8
regula | bierna_krotnosc | napiecie=SN | 1,00 | | 3.3.9
regula | bierna_krotnosc | napiecie=nN | 3,00 | | 3.3.9
`;
