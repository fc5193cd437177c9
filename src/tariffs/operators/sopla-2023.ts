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
regula | magazyn | | tak | | 3.1.40
regula | bonifikata_prog | | 0,10 | | 3.4.1
regula | bonifikata_godzina | | 15,00 | zł/h | 3.4.1
regula | bonifikata_przerwa | napiecie=nN | 10 | | 3.4.3a
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | 3.4.3b
regula | wynagrodzenie | rok=2022 | 6346,15 | zł | 3.4.5
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=IV/VI | tak | | 4.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | 4.1
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | 4.2
regula | przylaczenie_udzial | obiekt=magazyn | 0,5 | | 4.2.a
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | 4.5
regula | przylaczenie_stawka | obiekt=stacja_ladowania; napiecie=nN; przylacze=napowietrzne | 7,69 | zł/kW | 4.3.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; napiecie=nN; przylacze=kablowe | 15,96 | zł/kW | 4.3.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; napiecie=nN; przylacze=istniejace; grupa_przylaczeniowa=VI | 2,24 | zł/kW | 4.3.a
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=napowietrzne | 6,38 | zł/m | 4.4
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=kablowe | 8,64 | zł/m | 4.4
regula | przylaczenie_dlugosc | | 200 | m | 4.4
regula | przebudowa | | naklady | | 4.4
regula | jeden_dojazd | | 28,56 | zł | 5.2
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
usluga | 5.1.1a | | 103,50 | zł | 5.1 | Przerwanie i wznowienie dostaw, nN
usluga | 5.1.2a | zwolnienie=nie | 103,50 | zł | 5.1 | Sprawdzenie pomiaru, układ bezpośredni
usluga | 5.1.2b | zwolnienie=nie | 155,24 | zł | 5.1 | Sprawdzenie pomiaru, układ półpośredni
usluga | 5.1.2c | zwolnienie=nie | 219,91 | zł | 5.1 | Sprawdzenie pomiaru, układ pośredni
usluga | 5.1.3a | zwolnienie=nie | 147,45 | zł | 5.1 | Badanie licznika u operatora, z demontażem
usluga | 5.1.3a | zwolnienie=nie | 64,68 | zł dodatkowo | 5.1
usluga | 5.1.3b | zwolnienie=nie | 64,68 | zł | 5.1 | Badanie licznika na zewnątrz, z demontażem
usluga | 5.1.3b | zwolnienie=nie | 1 | × koszt | 5.1
usluga | 5.1.4 | zwolnienie=nie | 1 | × koszt | 5.1 | Dodatkowa ekspertyza licznika
usluga | 5.1.5 | zwolnienie=nie | 129,37 | zł | 5.1 | Przeniesienie licznika
usluga | 5.1.6 | | 64,68 | zł/h | 5.1 | Nadzór nad obcym wykonawcą
usluga | 5.1.7a | | 284,58 | zł | 5.1 | Przygotowanie miejsca pracy, nN
usluga | 5.1.8a | | 36,14 | zł | 5.1 | Pierwsza plomba
usluga | 5.1.8b | | 7,59 | zł/następną | 5.1 | Następna plomba
usluga | 5.1.9 | zwolnienie=nie | 139,54 | zł | 5.1 | Pomiar jakości energii
oplata | 2.2.19 | | 103,50 | zł | 2.2.19 | Wznowienie wstrzymanych dostaw, nN
oplata | 6.7.1 | | 64,68 | zł | 6.7 | Wymiana uszkodzonego licznika
oplata | 6.7.1 | | 1 | × koszt | 6.7
oplata | 6.7.2a | | 151,47 | zł | 6.7 | Kontrola i nowe plomby, układ bezpośredni
oplata | 6.7.2b | | 189,39 | zł | 6.7 | Kontrola i nowe plomby, układ półpośredni
oplata | 6.7.2c | | 252,51 | zł | 6.7 | Kontrola i nowe plomby, układ pośredni
oplata | 6.7.3 | | 147,45 | zł | 6.7 | Ponowna legalizacja, z demontażem
oplata | 6.7.3 | | 64,68 | zł dodatkowo | 6.7
oplata | 6.7.4 | | 1,5 | × moc × stawka stała | 6.7 | Nowa plomba na wskaźniku mocy
`;
