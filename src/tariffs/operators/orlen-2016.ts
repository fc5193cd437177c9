/** Model-transcribed. The window runs from 14 days after the decision to 12 months after its 45th day. */
export const orlen2016 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | orlen-2016
taryfa | operator | PKN ORLEN S.A.
taryfa | decyzja | DRE-4211-2(17)/2016/554
taryfa | zatwierdzono | 2016-06-16
taryfa | poczatek | 2016-06-30
taryfa | koniec | 2017-07-30
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Taryfa dla energii elektrycznej, załącznik do decyzji Prezesa URE

rodzaj | grupa | warunek | podstawa | opis
grupa | B11 | napiecie=SN; moc<=40 | 2.1.2
grupa | B21, B22, B23 | napiecie=SN; moc>40 | 2.1.2
grupa | C11, C12a | napiecie=nN; moc<=40; zabezpieczenie<=63 | 2.1.2
grupa | C21, C22a | napiecie=nN; moc>40 | 2.1.2
grupa | C21, C22a | napiecie=nN; zabezpieczenie>63 | 2.1.2
grupa | R | cel=bez_licznika | 2.1.2

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | B23 | przedpoludnie | dzien=roboczy | 07:00-13:00 | 2.2.1
strefa | B23 | popoludnie | dzien=roboczy; sezon=lato | 19:00-22:00 | 2.2.1
strefa | B23 | popoludnie | dzien=roboczy; sezon=zima | 16:00-21:00 | 2.2.1
strefa | B23 | pozostale | dzien=roboczy; sezon=lato | 13:00-19:00, 22:00-07:00 | 2.2.1
strefa | B23 | pozostale | dzien=roboczy; sezon=zima | 13:00-16:00, 21:00-07:00 | 2.2.1
strefa | B23 | pozostale | dzien=wolny | 00:00-24:00 | 2.2.1
strefa | B22, C22a | szczyt | miesiac=1/2/11/12 | 08:00-11:00, 16:00-21:00 | 2.2.2
strefa | B22, C22a | szczyt | miesiac=3/10 | 08:00-11:00, 18:00-21:00 | 2.2.2
strefa | B22, C22a | szczyt | miesiac=4/9 | 08:00-11:00, 19:00-21:00 | 2.2.2
strefa | B22, C22a | szczyt | miesiac=5/6/7/8 | 08:00-11:00, 20:00-21:00 | 2.2.2
strefa | B22, C22a | pozaszczyt | miesiac=1/2/11/12 | 11:00-16:00, 21:00-08:00 | 2.2.2
strefa | B22, C22a | pozaszczyt | miesiac=3/10 | 11:00-18:00, 21:00-08:00 | 2.2.2
strefa | B22, C22a | pozaszczyt | miesiac=4/9 | 11:00-19:00, 21:00-08:00 | 2.2.2
strefa | B22, C22a | pozaszczyt | miesiac=5/6/7/8 | 11:00-20:00, 21:00-08:00 | 2.2.2
strefa | C12a | szczyt | sezon=lato | 08:00-11:00, 20:00-21:00 | 2.2.3
strefa | C12a | pozaszczyt | sezon=lato | 11:00-20:00, 21:00-08:00 | 2.2.3
strefa | C12a | szczyt | sezon=zima | 08:00-11:00, 17:00-21:00 | 2.2.3
strefa | C12a | pozaszczyt | sezon=zima | 11:00-17:00, 21:00-08:00 | 2.2.3

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | B11 | sieciowa_stala | | | 3,73 | zł/kW/m-c | 7.1
stawka | B11 | sieciowa_zmienna | | | 838,24 | zł/MWh | 7.1 | | | watpliwa: 838,24 | Zapewne błąd odczytu skanu: B21 ma 49,78 zł/MWh
stawka | B21 | sieciowa_stala | | | 6,84 | zł/kW/m-c | 7.1
stawka | B21 | sieciowa_zmienna | | | 49,78 | zł/MWh | 7.1
stawka | B22 | sieciowa_stala | | | 8,74 | zł/kW/m-c | 7.1
stawka | B22 | sieciowa_zmienna | szczyt | | 35,39 | zł/MWh | 7.1
stawka | B22 | sieciowa_zmienna | pozaszczyt | | 32,97 | zł/MWh | 7.1
stawka | B23 | sieciowa_stala | | | 8,87 | zł/kW/m-c | 7.1
stawka | B23 | sieciowa_zmienna | przedpoludnie | sezon=lato | 32,07 | zł/MWh | 7.1
stawka | B23 | sieciowa_zmienna | popoludnie | sezon=lato | 33,84 | zł/MWh | 7.1
stawka | B23 | sieciowa_zmienna | pozostale | sezon=lato | 30,52 | zł/MWh | 7.1
stawka | B23 | sieciowa_zmienna | przedpoludnie | sezon=zima | 30,92 | zł/MWh | 7.1
stawka | B23 | sieciowa_zmienna | popoludnie | sezon=zima | 31,21 | zł/MWh | 7.1
stawka | B23 | sieciowa_zmienna | pozostale | sezon=zima | 29,64 | zł/MWh | 7.1
stawka | B11, B21, B22, B23 | jakosciowa | | | 12,94 | zł/MWh | 7.1
stawka | B11, B21, B22, B23 | abonamentowa | | | 10,00 | zł/m-c | 7.1
stawka | B11, B21, B22, B23 | przejsciowa | | | 2,10 | zł/kW/m-c | 7.1

stawka | C21, C22a | sieciowa_stala | | | 6,92 | zł/kW/m-c | 7.2
stawka | C21 | sieciowa_zmienna | | | 0,1464 | zł/kWh | 7.2
stawka | C22a | sieciowa_zmienna | szczyt | | 0,1468 | zł/kWh | 7.2
stawka | C22a | sieciowa_zmienna | pozaszczyt | | 0,1460 | zł/kWh | 7.2
stawka | C21, C22a | jakosciowa | | | 0,0129 | zł/kWh | 7.2
stawka | C21, C22a | abonamentowa | | | 6,00 | zł/m-c | 7.2
stawka | C21, C22a | przejsciowa | | | 0,85 | zł/kW/m-c | 7.2

stawka | C11, C12a | sieciowa_stala | | | 1,72 | zł/kW/m-c | 7.3
stawka | C11 | sieciowa_zmienna | | | 0,2025 | zł/kWh | 7.3
stawka | C12a | sieciowa_zmienna | szczyt | | 0,2030 | zł/kWh | 7.3
stawka | C12a | sieciowa_zmienna | pozaszczyt | | 0,2020 | zł/kWh | 7.3
stawka | C11, C12a | jakosciowa | | | 0,0129 | zł/kWh | 7.3
stawka | C11, C12a | abonamentowa | | | 2,00 | zł/m-c | 7.3
stawka | C11, C12a | przejsciowa | | | 0,85 | zł/kW/m-c | 7.3

stawka | R | sieciowa_stala | | | 2,23 | zł/kW/m-c | 7.4
stawka | R | sieciowa_zmienna | | | 0,1996 | zł/kWh | 7.4
stawka | R | jakosciowa | | | 0,0129 | zł/kWh | 7.4
stawka | R | abonamentowa | | | brak | | 3.1.7
stawka | R | przejsciowa | | napiecie=SN | 2,10 | zł/kW/m-c | 7.4
stawka | R | przejsciowa | | napiecie=nN | 0,85 | zł/kW/m-c | 7.4

stawka | | oze | | | 2,51 | zł/MWh | 7 | 2016-07-01 | 2016-12-31
stawka | | kogeneracyjna | | | brak | | 3.1.1
stawka | | mocowa | | | brak | | 3.1.1

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | | zmniejszenie_mocy | | 0,10 | | 3.2.7
regula | | ulga_przemyslowa | intensywnosc<0,03 | 1 | | 3.1.11
regula | | ulga_przemyslowa | intensywnosc>=0,03; intensywnosc<=0,2 | 0,80 | | 3.1.11
regula | | ulga_przemyslowa | intensywnosc>0,2; intensywnosc<=0,4 | 0,60 | | 3.1.11
regula | | ulga_przemyslowa | intensywnosc>0,4 | 0,15 | | 3.1.11
regula | B21, B22, B23, C21, C22a | kontrola_mocy | | tak | | 3.2.16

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
regula | bonifikata_prog | | 0,10 | | 3.4.1
regula | bonifikata_godzina | | 10,00 | zł/h | 3.4.1
regula | bonifikata_przerwa | napiecie=nN | 10 | | 3.4.3a
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | 3.4.3b
regula | wynagrodzenie | rok=2015 | 3899,78 | zł | 3.4.5
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=III/IV/VI | tak | | 4.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | 4.1
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | 4.2
regula | przylaczenie_udzial | obiekt=odbiorca/stacja_ladowania; napiecie=SN/WN | 0,25 | | 4.3
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | 4.14
regula | przylaczenie_stawka | obiekt=odbiorca/stacja_ladowania; przylacze=kablowe | 59,23 | zł/kW | 4.5
regula | przylaczenie_stawka | obiekt=odbiorca/stacja_ladowania; przylacze=istniejace; grupa_przylaczeniowa=VI | 7,88 | zł/kW | 4.5
regula | przylaczenie_metr | obiekt=odbiorca/stacja_ladowania; przylacze=kablowe | 33,45 | zł/m | 4.6
regula | przylaczenie_dlugosc | | 200 | m | 4.6
regula | przylaczenie_zwiekszenie | napiecie=SN/WN | tak | | 4.4
regula | przylaczenie_zwiekszenie | napiecie=nN | tak | | 4.7
regula | przebudowa | | naklady | | 4.8-4.10
regula | jeden_dojazd | | 22,76 | zł | 5.2
regula | nielegalny_krotnosc | pobor=bez_umowy | 5 | | 6.2
regula | nielegalny_krotnosc | pobor<>bez_umowy; udowodniony=tak | 2 | | 6.3
regula | nielegalny_krotnosc | pobor=pominiecie | 2 | | 6.4
regula | nielegalny_krotnosc | pobor=ingerencja | 2 | | 6.5
regula | ryczalt_na_faze | pobor<>ingerencja | 125 | kWh/A | 6.2, 6.4
regula | ryczalt_prad_min | | 25 | A | 6.2, 6.4
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=1 | 3000 | kWh | 6.5a
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad<=20 | 6000 | kWh | 6.5b
regula | ryczalt_na_amper | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad>20 | 300 | kWh/A | 6.5c
regula | ryczalt_na_amper | pobor=ingerencja; pomiar<>bezposredni | 300 | kWh/A | 6.5d, 6.5e
regula | ryczalt_stala | | 2,5 | 1/kV | 6.5

rodzaj | kod | warunek | wartosc | jednostka | podstawa | opis
bonifikata | 3.4.5.1 | | 50 | dzielnik | 3.4.5 | Nieprzyjęte zgłoszenie lub reklamacja
bonifikata | 3.4.5.2 | | 15 | dzielnik | 3.4.5 | Zwłoka w usunięciu zakłóceń
bonifikata | 3.4.5.3 | | 50 | dzielnik | 3.4.5 | Odmowa podania terminu wznowienia dostaw
bonifikata | 3.4.5.4 | | 50 | dzielnik | 3.4.5 | Brak zapowiedzi planowanej przerwy, do 1 kV
bonifikata | 3.4.5.5 | | 10 | dzielnik | 3.4.5 | Brak zapowiedzi planowanej przerwy, ponad 1 kV
bonifikata | 3.4.5.6 | | 15 | dzielnik | 3.4.5 | Brak zapowiedzi zmiany nastaw zabezpieczeń, ponad 1 kV
bonifikata | 3.4.5.7 | | 15 | dzielnik | 3.4.5 | Brak zapowiedzi dostosowania instalacji, do 1 kV
bonifikata | 3.4.5.8 | | 10 | dzielnik | 3.4.5 | Brak zapowiedzi dostosowania instalacji, ponad 1 kV
bonifikata | 3.4.5.9 | | 15 | dzielnik | 3.4.5 | Odmowa zabezpieczenia prac przy sieci
bonifikata | 3.4.5.10 | | 50 | dzielnik | 3.4.5 | Brak informacji o rozliczeniach i taryfach
bonifikata | 3.4.5.11 | | 250 | dzielnik/dzień | 3.4.5 | Spóźniona odpowiedź na wniosek lub reklamację
bonifikata | 3.4.5.12 | | 250 | dzielnik/dzień | 3.4.5 | Spóźnione sprawdzenie licznika
bonifikata | 3.4.5.13 | | 15 | dzielnik | 3.4.5 | Uniemożliwienie dodatkowej ekspertyzy
usluga | 5.1.1a | | 82,49 | zł | 5.1 | Przerwanie i wznowienie dostaw, nN
usluga | 5.1.1b | | 123,72 | zł | 5.1 | Przerwanie i wznowienie dostaw, SN
usluga | 5.1.2a | zwolnienie=nie | 82,49 | zł | 5.1 | Sprawdzenie pomiaru, układ bezpośredni
usluga | 5.1.2b | zwolnienie=nie | 123,72 | zł | 5.1 | Sprawdzenie pomiaru, układ półpośredni
usluga | 5.1.2c | zwolnienie=nie | 175,26 | zł | 5.1 | Sprawdzenie pomiaru, układ pośredni
usluga | 5.1.3a | zwolnienie=nie | 117,52 | zł | 5.1 | Badanie licznika u operatora, z demontażem
usluga | 5.1.3a | zwolnienie=nie | 51,55 | zł dodatkowo | 5.1
usluga | 5.1.3b | zwolnienie=nie | 51,55 | zł | 5.1 | Badanie licznika na zewnątrz, z demontażem
usluga | 5.1.3b | zwolnienie=nie | 1 | × koszt | 5.1
usluga | 5.1.4 | zwolnienie=nie | 1 | × koszt | 5.1 | Dodatkowa ekspertyza licznika
usluga | 5.1.5 | zwolnienie=nie | 103,11 | zł | 5.1 | Przeniesienie licznika
usluga | 5.1.6 | | 51,55 | zł/h | 5.1 | Nadzór nad obcym wykonawcą
usluga | 5.1.7a | | 226,81 | zł | 5.1 | Przygotowanie miejsca pracy, nN
usluga | 5.1.7b | | 329,91 | zł | 5.1 | Przygotowanie miejsca pracy, SN
usluga | 5.1.8a | | 28,81 | zł | 5.1 | Pierwsza plomba
usluga | 5.1.8b | | 6,05 | zł/następną | 5.1 | Następna plomba
usluga | 5.1.9 | zwolnienie=nie | 111,21 | zł | 5.1 | Pomiar jakości energii
oplata | 2.3.19a | | 82,49 | zł | 2.3.19 | Wznowienie wstrzymanych dostaw, nN
oplata | 2.3.19b | | 123,72 | zł | 2.3.19 | Wznowienie wstrzymanych dostaw, SN
oplata | 6.7.1 | | 51,55 | zł | 6.7 | Wymiana uszkodzonego licznika
oplata | 6.7.1 | | 1 | × koszt | 6.7
oplata | 6.7.2a | | 120,72 | zł | 6.7 | Kontrola i nowe plomby, układ bezpośredni
oplata | 6.7.2b | | 150,95 | zł | 6.7 | Kontrola i nowe plomby, układ półpośredni
oplata | 6.7.2c | | 201,24 | zł | 6.7 | Kontrola i nowe plomby, układ pośredni
oplata | 6.7.3 | | 117,52 | zł | 6.7 | Ponowna legalizacja, z demontażem
oplata | 6.7.3 | | 51,55 | zł dodatkowo | 6.7
oplata | 6.7.4 | | 1,5 | × moc × stawka stała | 6.7 | Nowa plomba na wskaźniku mocy
`;
