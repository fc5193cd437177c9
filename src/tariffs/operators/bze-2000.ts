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
regula | bonifikata_godzina | | 1 | zł/h | VI.2
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=I/II/III/IV/VI | tak | | II.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | II.1
regula | przylaczenie_ceny | | netto | | I.4
regula | przylaczenie_udzial | grupa_przylaczeniowa<>IV/V | 1 | | II.6
regula | przylaczenie_udzial | poza_planem=tak | 1 | | II.6
regula | przylaczenie_stawka | | 25,5 | zł/kW | II.3
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=IV; przylacze=napowietrzne; z_pomiarem=nie | 865,00 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=IV; przylacze=napowietrzne; z_pomiarem=tak | 1150,00 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=IV; przylacze=kablowe; z_pomiarem=nie | 1678,50 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=IV; przylacze=kablowe; z_pomiarem=tak | 1860,00 | zł | tabela 1
regula | przylaczenie_metr | grupa_przylaczeniowa=IV; przylacze=napowietrzne | 33,50 | zł/m | tabela 1
regula | przylaczenie_metr | grupa_przylaczeniowa=IV; przylacze=kablowe | 42,50 | zł/m | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=V; przylacze=napowietrzne; z_pomiarem=nie | 765,00 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=V; przylacze=napowietrzne; z_pomiarem=tak | 1010,00 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=V; przylacze=kablowe; z_pomiarem=nie | 1500,00 | zł | tabela 1
regula | przylaczenie_ryczalt | grupa_przylaczeniowa=V; przylacze=kablowe; z_pomiarem=tak | 1675,00 | zł | tabela 1
regula | przylaczenie_metr | grupa_przylaczeniowa=V; przylacze=napowietrzne | 32,50 | zł/m | tabela 1
regula | przylaczenie_metr | grupa_przylaczeniowa=V; przylacze=kablowe | 31,00 | zł/m | tabela 1
regula | przylaczenie_dlugosc | | 5 | m | II.4
regula | przylaczenie_zwiekszenie | | tak | | II.11
regula | przebudowa | | jak_nowe | | II.10
regula | dokumentacja_upust | | 0,10 | | II.7
regula | dokumentacja_ryczalt | | 350 | zł | tabela 3
regula | dokumentacja_metr | przylacze=kablowe | 6 | zł/m | tabela 3
regula | dokumentacja_metr | przylacze=napowietrzne | 4 | zł/m | tabela 3
regula | moc_standardowa | fazy=1; zabezpieczenie=10 | 2,2 | kW | II.8
regula | moc_standardowa | fazy=1; zabezpieczenie=16 | 3,5 | kW | II.8
regula | moc_standardowa | fazy=1; zabezpieczenie=20 | 4,4 | kW | II.8
regula | moc_standardowa | fazy=1; zabezpieczenie=25 | 5,5 | kW | II.8
regula | moc_standardowa | fazy=1; zabezpieczenie=32 | 7,0 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=10 | 6,6 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=16 | 10,5 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=20 | 13,2 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=25 | 16,5 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=32 | 21,0 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=40 | 26,4 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=50 | 33,0 | kW | II.8
regula | moc_standardowa | fazy=3; zabezpieczenie=63 | 40,0 | kW | II.8
regula | nielegalny_krotnosc | pobor=bez_umowy | 5 | | VIII.2.1
regula | nielegalny_krotnosc | pobor=pominiecie | 2 | | VIII.3.1
regula | nielegalny_krotnosc | pobor=ingerencja | 2 | | VIII.4.1
regula | nielegalny_ceny | | najwyzsze | | VIII.2.1
regula | nielegalny_minimum | | 1000 | kWh | VIII.5
regula | nielegalny_ponownie | | 2 | | VIII.6
regula | nielegalny_przesyl | | tak | | VIII.8
regula | ryczalt_na_faze | pobor<>ingerencja | 125 | kWh/A | VIII.2.3, VIII.3.2
regula | ryczalt_prad_min | | 25 | A | VIII.2.3, VIII.3.2
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=1 | 3000 | kWh | VIII.4.2a
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad<=20 | 6000 | kWh | VIII.4.2b
regula | ryczalt_na_amper | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad>20 | 300 | kWh/A | VIII.4.2c
regula | ryczalt_na_amper | pomiar<>bezposredni | 300 | kWh/A | VIII.2.3, VIII.3.2, VIII.4.2
regula | ryczalt_stala | | 2,5 | 1/kV | VIII.2.3

rodzaj | kod | warunek | wartosc | jednostka | podstawa | opis
bonifikata | VI.3a | | 50 | zł | VI.3 | Brak zapowiedzi zmiany nastaw zabezpieczeń, ponad 1 kV
bonifikata | VI.3b | | 50 | zł | VI.3 | Brak zapowiedzi dostosowania instalacji, do 1 kV
bonifikata | VI.3c | | 100 | zł | VI.3 | Brak zapowiedzi dostosowania instalacji, ponad 1 kV
bonifikata | VI.3d | | 10 | zł | VI.3 | Nieprzyjęte zgłoszenie lub reklamacja
bonifikata | VI.3e | | 50 | zł | VI.3 | Zwłoka w usunięciu zakłóceń
bonifikata | VI.3f | | 5 | zł | VI.3 | Odmowa podania terminu wznowienia dostaw
bonifikata | VI.3g1 | | 10 | zł | VI.3 | Brak zapowiedzi planowanej przerwy, do 1 kV
bonifikata | VI.3g2 | | 100 | zł | VI.3 | Brak zapowiedzi planowanej przerwy, ponad 1 kV
bonifikata | VI.3g3 | | 5 | zł | VI.3 | Brak informacji o rozliczeniach i taryfach
bonifikata | VI.3g4 | | 1 | zł/dzień | VI.3 | Spóźniona odpowiedź na wniosek lub reklamację
oplata | VII.13.1a1 | | 22,67 | zł | tabela 7 | Zerwana plomba, zgłoszona
oplata | VII.13.1a2 | | 3,53 | zł/następną | tabela 7 | Następna plomba, zgłoszona
oplata | VII.13.1b1 | | 113,35 | zł | tabela 7 | Zerwana plomba, niezgłoszona
oplata | VII.13.1b2 | | 17,65 | zł/następną | tabela 7 | Następna plomba, niezgłoszona
oplata | VII.13.2a | | 22,67 | zł | tabela 7 | Zerwana plomba w części wspólnej
oplata | VII.13.2b | | 3,53 | zł/następną | tabela 7 | Następna plomba w części wspólnej
oplata | VII.13.3 | | 1,07 | × koszt netto | tabela 7 | Zniszczony licznik, bez kosztu wymiany
oplata | VII.13.4 | | 500,05 | zł | tabela 7 | Samowolne podłączenie po wstrzymaniu dostaw
oplata | VII.13.4 | zgloszenie=tak | 50 | % upustu | tabela 7
oplata | VII.13.5a1 | | 171,07 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik 1-faz., budynek niemieszkalny
oplata | VII.13.5a2 | | 150,04 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik 1-faz., budynek mieszkalny
oplata | VII.13.5a3 | | 278,87 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik 3-faz., budynek niemieszkalny
oplata | VII.13.5a4 | | 244,58 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik 3-faz., budynek mieszkalny
oplata | VII.13.5a5 | | 446,74 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik specjalny, budynek niemieszkalny
oplata | VII.13.5a6 | | 391,81 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik specjalny, budynek mieszkalny
oplata | VII.13.5a7 | | 527,70 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik z rejestratorem, budynek niemieszkalny
oplata | VII.13.5a8 | | 462,82 | zł | tabela 7 | Plomba legalizacyjna, zgłoszona, licznik z rejestratorem, budynek mieszkalny
oplata | VII.13.5b1 | | 855,35 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik 1-faz., budynek niemieszkalny
oplata | VII.13.5b2 | | 750,20 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik 1-faz., budynek mieszkalny
oplata | VII.13.5b3 | | 1394,35 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik 3-faz., budynek niemieszkalny
oplata | VII.13.5b4 | | 1222,90 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik 3-faz., budynek mieszkalny
oplata | VII.13.5b5 | | 2233,70 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik specjalny, budynek niemieszkalny
oplata | VII.13.5b6 | | 1959,05 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik specjalny, budynek mieszkalny
oplata | VII.13.5b7 | | 2638,50 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik z rejestratorem, budynek niemieszkalny
oplata | VII.13.5b8 | | 2314,10 | zł | tabela 7 | Plomba legalizacyjna, niezgłoszona, licznik z rejestratorem, budynek mieszkalny
oplata | VII.13.6a | | 240,21 | zł | tabela 7 | Ponowne zalecenia, układ bezpośredni
oplata | VII.13.6b | | 452,33 | zł | tabela 7 | Ponowne zalecenia, układ z przekładnikami
oplata | VII.13.7 | | 240,21 | zł | tabela 7 | Kontrola wadliwej instalacji, układ bezpośredni
oplata | VII.13.8 | | 452,33 | zł | tabela 7 | Kontrola wadliwej instalacji, układ z przekładnikami
oplata | VII.13.9 | | 339,40 | zł | tabela 7 | Dojazd bez dostępu do urządzeń
oplata | VII.13.10 | | 77,34 | zł | tabela 7 | Wznowienie dostaw przy liczniku
oplata | VII.13.11 | | 312,08 | zł | tabela 7 | Wznowienie dostaw na sieci
oplata | VII.13.12 | | 190,71 | zł | tabela 7 | Zbędne wezwanie pogotowia
oplata | VII.13.13a | | 189,50 | zł | tabela 7 | Ponowny odbiór kabla, do 100 m
oplata | VII.13.13b | | 44,99 | zł/następną | tabela 7 | Ponowny odbiór kabla, następne 100 m
oplata | VII.13.14 | | 18,58 | zł netto | tabela 7 | Wymiana bezpiecznika
oplata | VII.13.14 | | 1,07 | × koszt netto | tabela 7
oplata | VII.13.15 | | 2 | × moc × stawka stała | tabela 7 | Nowa plomba na wskaźniku mocy
oplata | VII.14a | | 6,61 | zł | VII.14 | Pobranie zaległości u klienta
oplata | VII.14b | | 6,75 | zł | VII.14 | Wysłanie wezwania do zapłaty
oplata | VII.14c | | 8,04 | zł | VII.14 | Zwrot nieodebranej poczty
usluga | IX.1 | | 179,49 | zł | tabela 8 | Zamiana licznika 3-faz. na 1-faz.
usluga | IX.2 | | 108,97 | zł | tabela 8 | Montaż: licznik 1-faz., budynek niemieszkalny
usluga | IX.3 | | 95,57 | zł | tabela 8 | Montaż: licznik 1-faz., budynek mieszkalny
usluga | IX.4 | | 154,67 | zł | tabela 8 | Montaż: licznik 3-faz., budynek niemieszkalny
usluga | IX.5 | | 135,65 | zł | tabela 8 | Montaż: licznik 3-faz., budynek mieszkalny
usluga | IX.6 | | 260,45 | zł | tabela 8 | Montaż: licznik specjalny, budynek niemieszkalny
usluga | IX.7 | | 228,42 | zł | tabela 8 | Montaż: licznik specjalny, budynek mieszkalny
usluga | IX.8 | | 108,97 | zł | tabela 8 | Montaż: zegar sterujący, budynek niemieszkalny
usluga | IX.9 | | 95,57 | zł | tabela 8 | Montaż: zegar sterujący, budynek mieszkalny
usluga | IX.10 | | 341,40 | zł | tabela 8 | Montaż: licznik z rejestratorem, budynek niemieszkalny
usluga | IX.11 | | 299,43 | zł | tabela 8 | Montaż: licznik z rejestratorem, budynek mieszkalny
usluga | IX.12 | | 131,82 | zł | tabela 8 | Zamiana na 2-taryfowy: licznik 1-faz., budynek niemieszkalny
usluga | IX.13 | | 115,61 | zł | tabela 8 | Zamiana na 2-taryfowy: licznik 1-faz., budynek mieszkalny
usluga | IX.14 | | 108,97 | zł | tabela 8 | Zamiana na 1-taryfowy: licznik 1-faz., budynek niemieszkalny
usluga | IX.15 | | 95,57 | zł | tabela 8 | Zamiana na 1-taryfowy: licznik 1-faz., budynek mieszkalny
usluga | IX.16 | | 177,52 | zł | tabela 8 | Zamiana na 2-taryfowy: licznik 3-faz., budynek niemieszkalny
usluga | IX.17 | | 155,70 | zł | tabela 8 | Zamiana na 2-taryfowy: licznik 3-faz., budynek mieszkalny
usluga | IX.18 | | 154,67 | zł | tabela 8 | Zamiana na 1-taryfowy: licznik 3-faz., budynek niemieszkalny
usluga | IX.19 | | 135,65 | zł | tabela 8 | Zamiana na 1-taryfowy: licznik 3-faz., budynek mieszkalny
usluga | IX.20 | | 219,97 | zł | tabela 8 | Odbiór pomiaru po zmianach, układ bezpośredni
usluga | IX.21 | | 309,71 | zł | tabela 8 | Odbiór pomiaru po zmianach, układ z przekładnikami
usluga | IX.22 | | 240,21 | zł | tabela 8 | Kontrola instalacji, układ bezpośredni
usluga | IX.23 | | 452,33 | zł | tabela 8 | Kontrola instalacji, układ z przekładnikami
usluga | IX.24a | zwolnienie=nie | 56,07 | zł | tabela 8 | Ekspertyza: licznik 1-faz., budynek mieszkalny
usluga | IX.24b | zwolnienie=nie | 63,93 | zł | tabela 8 | Ekspertyza: licznik 1-faz., budynek niemieszkalny
usluga | IX.25a | zwolnienie=nie | 112,14 | zł | tabela 8 | Ekspertyza: licznik 3-faz., budynek mieszkalny
usluga | IX.25b | zwolnienie=nie | 127,86 | zł | tabela 8 | Ekspertyza: licznik 3-faz., budynek niemieszkalny
usluga | IX.26a | zwolnienie=nie | 168,20 | zł | tabela 8 | Ekspertyza: licznik specjalny, budynek mieszkalny
usluga | IX.26b | zwolnienie=nie | 191,78 | zł | tabela 8 | Ekspertyza: licznik specjalny, budynek niemieszkalny
usluga | IX.27 | | 253,17 | zł | tabela 8 | Czasowe odłączenie lub przyłączenie, nN
usluga | IX.28 | | 341,53 | zł | tabela 8 | Czasowe odłączenie lub przyłączenie, SN
usluga | IX.29 | | 253,17 | zł | tabela 8 | Przygotowanie miejsca pracy, nN
usluga | IX.30 | | 341,53 | zł | tabela 8 | Przygotowanie miejsca pracy, SN
usluga | IX.31a1 | | 56,24 | zł | tabela 8 | Uzgodnienie lokalizacji, teren zurbanizowany, budynek niemieszkalny
usluga | IX.31a2 | | 49,33 | zł | tabela 8 | Uzgodnienie lokalizacji, teren zurbanizowany, budynek mieszkalny
usluga | IX.31b1 | | 42,18 | zł | tabela 8 | Uzgodnienie lokalizacji, inny teren, budynek niemieszkalny
usluga | IX.31b2 | | 37,00 | zł | tabela 8 | Uzgodnienie lokalizacji, inny teren, budynek mieszkalny
usluga | IX.32a1 | | 56,24 | zł | tabela 8 | Uzgodnienie trasy, do 3 planów, budynek niemieszkalny
usluga | IX.32a2 | | 49,33 | zł | tabela 8 | Uzgodnienie trasy, do 3 planów, budynek mieszkalny
usluga | IX.32b1 | | 28,12 | zł | tabela 8 | Uzgodnienie trasy, następne 3 plany, budynek niemieszkalny
usluga | IX.32b2 | | 24,66 | zł | tabela 8 | Uzgodnienie trasy, następne 3 plany, budynek mieszkalny
usluga | IX.33a1 | | 56,24 | zł | tabela 8 | Uzgodnienie dokumentacji, nN, budynek niemieszkalny
usluga | IX.33a2 | | 49,33 | zł | tabela 8 | Uzgodnienie dokumentacji, nN, budynek mieszkalny
usluga | IX.33b | | 126,54 | zł | tabela 8 | Uzgodnienie dokumentacji, SN
usluga | IX.33c | | 337,45 | zł | tabela 8 | Uzgodnienie dokumentacji, WN
usluga | IX.34 | | 56,24 | zł | tabela 8 | Uzgodnienie lokalizacji domu na planie geodezyjnym
usluga | IX.35 | | 67,49 | zł | tabela 8 | Orientacyjny plan uzbrojenia terenu
usluga | IX.36 | | 55,63 | zł/h | tabela 8 | Nadzór nad obcym wykonawcą
usluga | IX.37 | | 211,18 | zł | tabela 8 | Inna czynność na życzenie
usluga | IX.38a | | 5,73 | zł | tabela 8 | Duplikat rachunku, na miejscu
usluga | IX.38b | | 8,85 | zł | tabela 8 | Duplikat rachunku, z wysyłką
usluga | IX.39a | | 5,73 | zł | tabela 8 | Zestawienie wpłat, na miejscu
usluga | IX.39b | | 8,85 | zł | tabela 8 | Zestawienie wpłat, z wysyłką

element | T2.1.1 | | 897 | zł/kpl. | tabela 2 | Kabel 5 m od linii napowietrznej, 4x35
element | T2.1.2 | | 1105 | zł/kpl. | tabela 2 | Kabel 5 m od linii napowietrznej, 4x120
element | T2.2.1 | | 594 | zł/kpl. | tabela 2 | Kabel 5 m od linii kablowej, 4x35
element | T2.2.2 | | 719 | zł/kpl. | tabela 2 | Kabel 5 m od linii kablowej, 4x120
element | T2.3.1 | | 41 | zł/m | tabela 2 | Kabel ponad 5 m, 4x35
element | T2.3.2 | | 53 | zł/m | tabela 2 | Kabel ponad 5 m, 4x120
element | T2.4.1 | | 800 | zł/kpl. | tabela 2 | Zestaw wolnostojący, 1 licznik
element | T2.4.2 | | 1243 | zł/kpl. | tabela 2 | Zestaw wolnostojący, 2 liczniki
element | T2.4.3 | | 1346 | zł/kpl. | tabela 2 | Zestaw wolnostojący, 3 liczniki
element | T2.5.1 | | 595 | zł/kpl. | tabela 2 | Przyłącze AsXSn do 5 m, 2x16
element | T2.5.2 | | 739 | zł/kpl. | tabela 2 | Przyłącze AsXSn do 5 m, 4x16
element | T2.5.3 | | 749 | zł/kpl. | tabela 2 | Przyłącze AsXSn do 5 m, 4x25
element | T2.5.4 | | 752 | zł/kpl. | tabela 2 | Przyłącze AsXSn do 5 m, 4x35
element | T2.5.5 | | 765 | zł/kpl. | tabela 2 | Przyłącze AsXSn do 5 m, 4x50
element | T2.6.1 | | 8 | zł/m | tabela 2 | Przyłącze AsXSn ponad 5 m, 2x16
element | T2.6.2 | | 10 | zł/m | tabela 2 | Przyłącze AsXSn ponad 5 m, 4x16
element | T2.6.3 | | 11 | zł/m | tabela 2 | Przyłącze AsXSn ponad 5 m, 4x25
element | T2.6.4 | | 12 | zł/m | tabela 2 | Przyłącze AsXSn ponad 5 m, 4x35
element | T2.6.5 | | 14 | zł/m | tabela 2 | Przyłącze AsXSn ponad 5 m, 4x50
element | T2.7 | | 350 | zł/kpl. | tabela 2 | Zestaw naścienny
element | T2.8.1 | | 401 | zł/szt. | tabela 2 | Słup, P10
element | T2.8.2 | | 439 | zł/szt. | tabela 2 | Słup, P12
element | T2.8.3 | | 709 | zł/szt. | tabela 2 | Słup, B10
element | T2.8.4 | | 785 | zł/szt. | tabela 2 | Słup, B12
element | T2.8.5 | | 1118 | zł/szt. | tabela 2 | Słup, R10
element | T2.8.6 | | 1193 | zł/szt. | tabela 2 | Słup, R12
element | T2.9.1 | | 4861 | zł/100 m | tabela 2 | Linia kablowa nN, 4x120
element | T2.9.2 | | 6491 | zł/100 m | tabela 2 | Linia kablowa nN, 4x240
element | T2.10.1 | | 62 | zł/kpl. | tabela 2 | Podłączenie kabla 4x120
element | T2.10.2 | | 91 | zł/kpl. | tabela 2 | Podłączenie kabla 4x240
element | T2.10.3 | | 142 | zł/kpl. | tabela 2 | Mufa 4x120
element | T2.10.4 | | 162 | zł/kpl. | tabela 2 | Mufa 4x240
element | T2.10.5 | | 494 | zł/kpl. | tabela 2 | Przepych nN do 5 m
element | T2.10.6 | | 63 | zł/m | tabela 2 | Przepych nN ponad 5 m
element | T2.11.1 | | 909 | zł/kpl. | tabela 2 | Złącze, 1 pole
element | T2.11.2 | | 1134 | zł/kpl. | tabela 2 | Złącze, 2 pola
element | T2.11.3 | | 1356 | zł/kpl. | tabela 2 | Złącze, 3 pola
element | T2.11.4 | | 1621 | zł/kpl. | tabela 2 | Złącze, 4 pola
element | T2.11.5 | | 933 | zł/kpl. | tabela 2 | Złącze, ZK-3 w murze
element | T2.12.1 | | 4850 | zł/100 m | tabela 2 | Linia AsXSn, 4x50
element | T2.12.2 | | 5150 | zł/100 m | tabela 2 | Linia AsXSn, 4x70
element | T2.12.3 | | 5450 | zł/100 m | tabela 2 | Linia AsXSn, 4x95
element | T2.13.1 | | 4050 | zł/100 m | tabela 2 | Linia AL, 4x35
element | T2.13.2 | | 4250 | zł/100 m | tabela 2 | Linia AL, 4x50
element | T2.13.3 | | 4550 | zł/100 m | tabela 2 | Linia AL, 4x70
element | T2.14.1 | | 8610 | zł/100 m | tabela 2 | Linia kablowa SN, 120 mm²
element | T2.14.2 | | 10151 | zł/100 m | tabela 2 | Linia kablowa SN, 240 mm²
element | T2.15.1 | | 286 | zł/kpl. | tabela 2 | Głowica wewnętrzna, 3 żyły
element | T2.15.2 | | 410 | zł/kpl. | tabela 2 | Głowica wewnętrzna, 1 żyła
element | T2.15.3 | | 651 | zł/kpl. | tabela 2 | Głowica napowietrzna, 3 żyły
element | T2.15.4 | | 1075 | zł/kpl. | tabela 2 | Głowica napowietrzna, 1 żyła
element | T2.15.5 | | 1866 | zł/kpl. | tabela 2 | Mufa SN, 3 żyły
element | T2.15.6 | | 1331 | zł/kpl. | tabela 2 | Mufa SN, 1 żyła
element | T2.15.7 | | 494 | zł/kpl. | tabela 2 | Przepych SN do 5 m
element | T2.15.8 | | 63 | zł/m | tabela 2 | Przepych SN ponad 5 m
element | T2.16.1 | | 4700 | zł/100 m | tabela 2 | Linia napowietrzna SN, 35 mm², ŻN
element | T2.16.2 | | 5300 | zł/100 m | tabela 2 | Linia napowietrzna SN, 70 mm², BSW
element | T2.17.1 | | 3486 | zł/kpl. | tabela 2 | Słup z rozłącznikiem SN, ŻN
element | T2.17.2 | | 3747 | zł/kpl. | tabela 2 | Słup z rozłącznikiem SN, BSW
element | T2.17.3 | | 1546 | zł/kpl. | tabela 2 | Ograniczniki przepięć na słup SN
element | T2.18.1 | | 20550 | zł/szt. | tabela 2 | Stacja STS 20/250
element | T2.18.2 | | 24670 | zł/szt. | tabela 2 | Stacja STS 20/400
element | T2.18.3 | | 154 | zł/szt. | tabela 2 | Pole nN w stacji STS
element | T2.19.1 | | 46130 | zł/szt. | tabela 2 | Stacja MRw
element | T2.19.2 | | 47358 | zł/szt. | tabela 2 | Stacja MRwb
element | T2.19.3 | | 48890 | zł/szt. | tabela 2 | Stacja MST
element | T2.19.4 | | 17148 | zł/szt. | tabela 2 | Budynek stacji
element | T2.19.5 | | 3904 | zł/szt. | tabela 2 | Pole liniowe SN
element | T2.19.6 | | 1155 | zł/szt. | tabela 2 | Pole liniowe nN
element | T2.20.1 | | 4750 | zł/szt. | tabela 2 | Transformator, 63 kVA
element | T2.20.2 | | 5700 | zł/szt. | tabela 2 | Transformator, 100 kVA
element | T2.20.3 | | 6550 | zł/szt. | tabela 2 | Transformator, 160 kVA
element | T2.20.4 | | 7550 | zł/szt. | tabela 2 | Transformator, 250 kVA
element | T2.20.5 | | 9450 | zł/szt. | tabela 2 | Transformator, 400 kVA
element | T2.20.6 | | 12700 | zł/szt. | tabela 2 | Transformator, 630 kVA
element | T2.21.1 | | 2886 | zł/szt. | tabela 2 | Wymiana transformatora, 100 kVA na 250 kVA
element | T2.21.2 | | 2964 | zł/szt. | tabela 2 | Wymiana transformatora, 250 kVA na 400 kVA
element | T2.21.3 | | 5070 | zł/szt. | tabela 2 | Wymiana transformatora, 400 kVA na 630 kVA
element | T2.21.4 | | 8034 | zł/szt. | tabela 2 | Wymiana transformatora, 250 kVA na 630 kVA
element | T2.22 | | 23043 | zł/szt. | tabela 2 | Zmiana izolacji stacji
element | T2.23 | | 14534 | zł/szt. | tabela 2 | Rozdzielnia nN w stacji
element | T2.24 | | 6025 | zł/szt. | tabela 2 | Pole SN w stacji
element | T2.25 | | 52500 | zł/szt. | tabela 2 | Pole w WRS

rozbudowa | T2.9.1 | | 972 | zł/100 m | tabela 2
rozbudowa | T2.9.2 | | 1298 | zł/100 m | tabela 2
rozbudowa | T2.10.1 | | 12 | zł/kpl. | tabela 2
rozbudowa | T2.10.2 | | 18 | zł/kpl. | tabela 2
rozbudowa | T2.10.3 | | 28 | zł/kpl. | tabela 2
rozbudowa | T2.10.4 | | 32 | zł/kpl. | tabela 2
rozbudowa | T2.10.5 | | 99 | zł/kpl. | tabela 2
rozbudowa | T2.10.6 | | 13 | zł/m | tabela 2
rozbudowa | T2.11.1 | | 182 | zł/kpl. | tabela 2
rozbudowa | T2.11.2 | | 227 | zł/kpl. | tabela 2
rozbudowa | T2.11.3 | | 271 | zł/kpl. | tabela 2
rozbudowa | T2.11.4 | | 324 | zł/kpl. | tabela 2
rozbudowa | T2.11.5 | | 187 | zł/kpl. | tabela 2
rozbudowa | T2.12.1 | | 970 | zł/100 m | tabela 2
rozbudowa | T2.12.2 | | 1030 | zł/100 m | tabela 2
rozbudowa | T2.12.3 | | 1090 | zł/100 m | tabela 2
rozbudowa | T2.13.1 | | 810 | zł/100 m | tabela 2
rozbudowa | T2.13.2 | | 850 | zł/100 m | tabela 2
rozbudowa | T2.13.3 | | 910 | zł/100 m | tabela 2
rozbudowa | T2.14.1 | | 1722 | zł/100 m | tabela 2
rozbudowa | T2.14.2 | | 2030 | zł/100 m | tabela 2
rozbudowa | T2.15.1 | | 57 | zł/kpl. | tabela 2
rozbudowa | T2.15.2 | | 82 | zł/kpl. | tabela 2
rozbudowa | T2.15.3 | | 130 | zł/kpl. | tabela 2
rozbudowa | T2.15.4 | | 215 | zł/kpl. | tabela 2
rozbudowa | T2.15.5 | | 373 | zł/kpl. | tabela 2
rozbudowa | T2.15.6 | | 266 | zł/kpl. | tabela 2
rozbudowa | T2.15.7 | | 99 | zł/kpl. | tabela 2
rozbudowa | T2.15.8 | | 13 | zł/m | tabela 2
rozbudowa | T2.16.1 | | 940 | zł/100 m | tabela 2
rozbudowa | T2.16.2 | | 1060 | zł/100 m | tabela 2
rozbudowa | T2.17.1 | | 697 | zł/kpl. | tabela 2
rozbudowa | T2.17.2 | | 749 | zł/kpl. | tabela 2
rozbudowa | T2.17.3 | | 309 | zł/kpl. | tabela 2
rozbudowa | T2.18.1 | | 4110 | zł/szt. | tabela 2
rozbudowa | T2.18.2 | | 4934 | zł/szt. | tabela 2
rozbudowa | T2.18.3 | | 31 | zł/szt. | tabela 2
rozbudowa | T2.19.1 | | 9226 | zł/szt. | tabela 2
rozbudowa | T2.19.2 | | 9472 | zł/szt. | tabela 2
rozbudowa | T2.19.3 | | 9778 | zł/szt. | tabela 2
rozbudowa | T2.19.4 | | 3430 | zł/szt. | tabela 2
rozbudowa | T2.19.5 | | 781 | zł/szt. | tabela 2
rozbudowa | T2.19.6 | | 231 | zł/szt. | tabela 2
rozbudowa | T2.20.1 | | 950 | zł/szt. | tabela 2
rozbudowa | T2.20.2 | | 1140 | zł/szt. | tabela 2
rozbudowa | T2.20.3 | | 1310 | zł/szt. | tabela 2
rozbudowa | T2.20.4 | | 1510 | zł/szt. | tabela 2
rozbudowa | T2.20.5 | | 1890 | zł/szt. | tabela 2
rozbudowa | T2.20.6 | | 2540 | zł/szt. | tabela 2
rozbudowa | T2.21.1 | | 577 | zł/szt. | tabela 2
rozbudowa | T2.21.2 | | 593 | zł/szt. | tabela 2
rozbudowa | T2.21.3 | | 1014 | zł/szt. | tabela 2
rozbudowa | T2.21.4 | | 1607 | zł/szt. | tabela 2
rozbudowa | T2.22 | | 4609 | zł/szt. | tabela 2
rozbudowa | T2.23 | | 2907 | zł/szt. | tabela 2
rozbudowa | T2.24 | | 1205 | zł/szt. | tabela 2
rozbudowa | T2.25 | | 10500 | zł/szt. | tabela 2
`;
