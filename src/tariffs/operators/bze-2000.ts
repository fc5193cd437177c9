/** Model-transcribed. Prices include VAT. The text states no end, so the window is that of the later tariffs. */
export const bze2000 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | bze-2000
taryfa | operator | Będziński Zakład Elektroenergetyczny S.A.
taryfa | decyzja | DTA-821/2714-B/4/2000/AG
taryfa | zatwierdzono | 2000-04-13
taryfa | poczatek | 2000-04-27
taryfa | koniec | 2001-05-27
taryfa | ceny | brutto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Taryfa dla energii elektrycznej, załącznik do decyzji Prezesa URE
taryfa | uwaga | W tekście brakuje tabel 9 i 10 ze stawkami grup A i B.

# The text does not divide C1 from C2; the bounds are those of connection groups V and IV.
rodzaj | grupa | warunek | podstawa | opis
grupa | C11, C12a, C12b, C12k, C12o | napiecie=nN; moc<=40; zabezpieczenie<=63 | III.1, II.1e
grupa | C21, C22a, C22b, C22k, C22o | napiecie=nN; moc>40 | III.1, II.1d
grupa | C21, C22a, C22b, C22k, C22o | napiecie=nN; zabezpieczenie>63 | III.1, II.1d
grupa | G11, G12, G12w | cel=dom | III.2
grupa | R | cel=bez_licznika | III.3

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | C12a, C22a | szczyt | | 07:00-13:00, 17:00-21:00 | III.10
strefa | C12a, C22a | pozaszczyt | | 13:00-17:00, 21:00-07:00 | III.10
strefa | C12b, C22b | dzien | | 07:00-22:00 | III.10
strefa | C12b, C22b | noc | | 22:00-07:00 | III.10
strefa | C12k, C22k | robocza | dzien=roboczy | 00:00-24:00 | III.10
strefa | C12k, C22k | swiateczna | dzien=wolny | 00:00-24:00 | III.10
strefa | C12o, C22o | jasna | miesiac=1/12 | 09:00-15:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=2/10 | 08:00-16:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=3 | 07:00-17:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=4/5/8 | 06:00-18:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=6/7 | 06:00-20:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=9 | 07:00-18:00 | tabela 5
strefa | C12o, C22o | jasna | miesiac=11 | 08:00-15:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=1/12 | 15:00-09:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=2/10 | 16:00-08:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=3 | 17:00-07:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=4/5/8 | 18:00-06:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=6/7 | 20:00-06:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=9 | 18:00-07:00 | tabela 5
strefa | C12o, C22o | ciemna | miesiac=11 | 15:00-08:00 | tabela 5
strefa | G12 | wysoka | | 06:00-13:00, 15:00-22:00 | III.10
strefa | G12 | niska | | 13:00-15:00, 22:00-06:00 | III.10
strefa | G12w | robocza | dzien=pn-pt | 06:00-13:00, 15:00-22:00 | III.10
strefa | G12w | wolna | dzien=pn-pt | 13:00-15:00, 22:00-06:00 | III.10
strefa | G12w | wolna | dzien=sobota/niedziela | 00:00-24:00 | III.10

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | C11, C12a, C12b, C12k, C12o, C21, C22a, C22b, C22k, C22o | sieciowa_stala | | | 4,5336 | zł/kW/m-c | tabela 11
stawka | C11 | sieciowa_zmienna | | | 145,23 | zł/MWh | tabela 11
stawka | C12a, C12k | sieciowa_zmienna | | | 83,03 | zł/MWh | tabela 11
stawka | C12b, C12o | sieciowa_zmienna | | | 81,65 | zł/MWh | tabela 11
stawka | C21, C22a, C22b, C22k, C22o | sieciowa_zmienna | | | 56,46 | zł/MWh | tabela 11
stawka | C11, C12a, C12b, C12k, C12o, C21, C22a, C22b, C22k, C22o | abonamentowa | | | 3,36 | zł/m-c | tabela 11
stawka | C11 | energia | | | 172,12 | zł/MWh | tabela 11
stawka | C12a | energia | szczyt | | 206,52 | zł/MWh | tabela 11
stawka | C12a | energia | pozaszczyt | | 117,79 | zł/MWh | tabela 11
stawka | C12b | energia | dzien | | 209,19 | zł/MWh | tabela 11
stawka | C12b | energia | noc | | 107,87 | zł/MWh | tabela 11
stawka | C21 | energia | | | 275,74 | zł/MWh | tabela 11
stawka | C22a | energia | szczyt | | 329,02 | zł/MWh | tabela 11
stawka | C22a | energia | pozaszczyt | | 189,86 | zł/MWh | tabela 11
stawka | C22b | energia | dzien | | 289,05 | zł/MWh | tabela 11
stawka | C22b | energia | noc | | 143,57 | zł/MWh | tabela 11
stawka | C12k, C22k | energia | robocza | | 201,00 | zł/MWh | tabela 11
stawka | C12k, C22k | energia | swiateczna | | 116,33 | zł/MWh | tabela 11
stawka | C12o, C22o | energia | jasna | | 400,21 | zł/MWh | tabela 11
stawka | C12o, C22o | energia | ciemna | | 202,11 | zł/MWh | tabela 11

stawka | G11 | sieciowa_stala | | pomiar=bezposredni; fazy=1 | 1,39 | zł/m-c | tabela 12
stawka | G11 | sieciowa_stala | | pomiar=bezposredni; fazy=3 | 2,16 | zł/m-c | tabela 12
stawka | G11 | sieciowa_stala | | pomiar=polposredni | 17,19 | zł/m-c | tabela 12
stawka | G12, G12w | sieciowa_stala | | pomiar=bezposredni; fazy=1 | 2,90 | zł/m-c | tabela 12
stawka | G12, G12w | sieciowa_stala | | pomiar=bezposredni; fazy=3 | 3,97 | zł/m-c | tabela 12
stawka | G12, G12w | sieciowa_stala | | pomiar=polposredni | 20,63 | zł/m-c | tabela 12
stawka | G11 | sieciowa_zmienna | | | 0,1671 | zł/kWh | tabela 12
stawka | G12 | sieciowa_zmienna | wysoka | | 0,1917 | zł/kWh | tabela 12
stawka | G12 | sieciowa_zmienna | niska | | 0,1048 | zł/kWh | tabela 12
stawka | G12w | sieciowa_zmienna | robocza | | 0,2204 | zł/kWh | tabela 12
stawka | G12w | sieciowa_zmienna | wolna | | 0,1048 | zł/kWh | tabela 12
stawka | G11 | energia | | | 0,1363 | zł/kWh | tabela 12
stawka | G12 | energia | wysoka | | 0,1456 | zł/kWh | tabela 12
stawka | G12 | energia | niska | | 0,0466 | zł/kWh | tabela 12
stawka | G12w | energia | robocza | | 0,1913 | zł/kWh | tabela 12
stawka | G12w | energia | wolna | | 0,0466 | zł/kWh | tabela 12
stawka | G11 | abonamentowa | | pomiar=bezposredni; fazy=1 | 0,73 | zł/m-c | tabela 13
stawka | G11 | abonamentowa | | pomiar=bezposredni; fazy=3 | 1,14 | zł/m-c | tabela 13
stawka | G11 | abonamentowa | | pomiar=polposredni | 9,05 | zł/m-c | tabela 13
stawka | G12, G12w | abonamentowa | | pomiar=bezposredni; fazy=1 | 1,53 | zł/m-c | tabela 13
stawka | G12, G12w | abonamentowa | | pomiar=bezposredni; fazy=3 | 2,09 | zł/m-c | tabela 13
stawka | G12, G12w | abonamentowa | | pomiar=polposredni | 10,86 | zł/m-c | tabela 13

stawka | R | sieciowa_stala | | napiecie=WN | 2,4804 | zł/kW/m-c | tabela 14
stawka | R | sieciowa_zmienna | | napiecie=WN | 11,81 | zł/MWh | tabela 14
stawka | R | abonamentowa | | napiecie=WN | 120,44 | zł/m-c | tabela 14
stawka | R | energia | | napiecie=WN | 0,1498 | zł/kWh | tabela 14
stawka | R | sieciowa_stala | | napiecie=SN | 6,8094 | zł/kW/m-c | tabela 14
stawka | R | sieciowa_zmienna | | napiecie=SN | 27,99 | zł/MWh | tabela 14
stawka | R | abonamentowa | | napiecie=SN | 120,44 | zł/m-c | tabela 14
stawka | R | energia | | napiecie=SN | 0,1973 | zł/kWh | tabela 14
stawka | R | sieciowa_stala | | napiecie=nN | 4,5336 | zł/kW/m-c | tabela 14
stawka | R | sieciowa_zmienna | | napiecie=nN | 56,46 | zł/MWh | tabela 14
stawka | R | abonamentowa | | napiecie=nN | 3,36 | zł/m-c | tabela 14
stawka | R | energia | | napiecie=nN | 0,2757 | zł/kWh | tabela 14

stawka | | jakosciowa | | | brak | | V.5.1.2
stawka | | przejsciowa | | | brak | | V.5.1.2
stawka | | oze | | | brak | | V.5.1.2
stawka | | kogeneracyjna | | | brak | | V.5.1.2
stawka | | mocowa | | | brak | | V.5.1.2

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | | vat | | 0,22 | | I.4, tabela 7
regula | | dokladnosc | | pelne_jednostki | | I.6
regula | C11, C12a, C12b, C12k, C12o | moc_domyslna | fazy=1 | 2 | kW | V.5.1.3b
regula | C11, C12a, C12b, C12k, C12o | moc_domyslna | fazy=3 | 6 | kW | V.5.1.3b
regula | R | syrena | | 1 | kWh | V.5.2.2
regula | | abonament_za | | odbiorce | | V.5.3.2
regula | C21, C22a, C22b, C22k, C22o | kontrola_mocy | | tak | | VII, V.5.1.3a

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | straty_czynne | | 0,03 | | IV.15
regula | straty_bierne | | 0,10 | | IV.15, VII.4
regula | przekroczenie_liczba | | 1 | | VII
regula | przekroczenie_krotnosc | | 5 | | VII
regula | przekroczenie_maks | | 5 | | VII
regula | bierna_metoda | | tabela | | VII.9, tabela 6
regula | bierna_kontrola | | strefy | | VII.6
regula | tgfi0 | | 0,4 | | VII.3
regula | bierna_cala | | tak | | VII.7, VII.10
regula | bierna_doplata | nadwyzka_tgfi>=0,01; nadwyzka_tgfi<=0,05 | 0,65 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,06; nadwyzka_tgfi<=0,10 | 1,9 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,11; nadwyzka_tgfi<=0,15 | 3,4 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,16; nadwyzka_tgfi<=0,20 | 5,2 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,21; nadwyzka_tgfi<=0,25 | 7,2 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,26; nadwyzka_tgfi<=0,30 | 9,4 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,31; nadwyzka_tgfi<=0,35 | 11,9 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,36; nadwyzka_tgfi<=0,40 | 14,6 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,41; nadwyzka_tgfi<=0,45 | 17,4 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,46; nadwyzka_tgfi<=0,50 | 20,5 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,51; nadwyzka_tgfi<=0,55 | 23,8 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,56; nadwyzka_tgfi<=0,60 | 27,2 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,61; nadwyzka_tgfi<=0,65 | 30,8 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,66; nadwyzka_tgfi<=0,70 | 34,5 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,71; nadwyzka_tgfi<=0,75 | 38,4 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,76; nadwyzka_tgfi<=0,80 | 42,4 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,81; nadwyzka_tgfi<=0,85 | 46,5 | % | tabela 6
regula | bierna_doplata | nadwyzka_tgfi>=0,86; nadwyzka_tgfi<=0,90 | 50,8 | % | tabela 6
regula | bierna_doplata_wzor | nadwyzka_tgfi>0,9 | 56 | % | VII.12
`;
