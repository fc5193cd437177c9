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

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa | do
regula | C11s | grupa_bazowa | napiecie=SN | B21 | | 2.3.22
regula | C11s | grupa_bazowa | napiecie=nN; moc>40 | C21 | | 2.3.22
regula | C11s | grupa_bazowa | napiecie=nN; moc<=40; ceny=zamrozone | C11 | | 2.3.22 | 2023-12-31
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
regula | magazyn | | tak | | 3.1.47
regula | bonifikata_prog | | 0,10 | | 3.4.1
regula | bonifikata_godzina | | 15,00 | zł/h | 3.4.1
regula | bonifikata_przerwa | napiecie=nN | 10 | | 3.4.3a
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | 3.4.3b
regula | wynagrodzenie | rok=2021 | 5662,53 | zł | 3.4.5
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=III/IV/VI | tak | | 4.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | 4.1
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | 4.2
regula | przylaczenie_udzial | obiekt=odbiorca; napiecie=SN/WN | 0,25 | | 4.3
regula | przylaczenie_udzial | obiekt=stacja_ladowania; napiecie=SN/WN; zwiekszenie=nie | 0,0625 | | 4.3.a
regula | przylaczenie_udzial | obiekt=magazyn; zwiekszenie=nie | 0,5 | | 4.3.b
regula | przylaczenie_udzial | obiekt=stacja_ladowania/magazyn; napiecie=SN/WN; zwiekszenie=tak | 0,25 | | 4.4
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | 4.14
regula | przylaczenie_stawka | obiekt=odbiorca/magazyn; przylacze=napowietrzne | 30,73 | zł/kW | 4.5
regula | przylaczenie_stawka | obiekt=odbiorca/magazyn; przylacze=kablowe | 63,87 | zł/kW | 4.5
regula | przylaczenie_stawka | obiekt=odbiorca/magazyn; przylacze=istniejace; grupa_przylaczeniowa=VI | 8,93 | zł/kW | 4.5
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=napowietrzne | 28,02 | zł/m | 4.6
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=kablowe | 37,94 | zł/m | 4.6
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=napowietrzne | 7,69 | zł/kW | 4.5.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=kablowe | 15,96 | zł/kW | 4.5.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=istniejace; grupa_przylaczeniowa=VI | 2,24 | zł/kW | 4.5.a
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=napowietrzne | 7,01 | zł/m | 4.6.a
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=kablowe | 9,49 | zł/m | 4.6.a
regula | przylaczenie_dlugosc | | 200 | m | 4.6
regula | przylaczenie_zwiekszenie | napiecie=SN/WN | tak | | 4.4
regula | przylaczenie_zwiekszenie | napiecie=nN | tak | | 4.7
regula | przebudowa | | naklady | | 4.8-4.10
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
usluga | 5.1.1b | | 155,24 | zł | 5.1 | Przerwanie i wznowienie dostaw, SN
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
usluga | 5.1.7b | | 413,92 | zł | 5.1 | Przygotowanie miejsca pracy, SN
usluga | 5.1.8a | | 36,14 | zł | 5.1 | Pierwsza plomba
usluga | 5.1.8b | | 7,59 | zł/następną | 5.1 | Następna plomba
usluga | 5.1.9 | zwolnienie=nie | 139,54 | zł | 5.1 | Pomiar jakości energii
oplata | 2.3.21a | | 103,50 | zł | 2.3.21 | Wznowienie wstrzymanych dostaw, nN
oplata | 2.3.21b | | 155,24 | zł | 2.3.21 | Wznowienie wstrzymanych dostaw, SN
oplata | 6.7.1 | | 64,68 | zł | 6.7 | Wymiana uszkodzonego licznika
oplata | 6.7.1 | | 1 | × koszt | 6.7
oplata | 6.7.2a | | 151,47 | zł | 6.7 | Kontrola i nowe plomby, układ bezpośredni
oplata | 6.7.2b | | 189,39 | zł | 6.7 | Kontrola i nowe plomby, układ półpośredni
oplata | 6.7.2c | | 252,51 | zł | 6.7 | Kontrola i nowe plomby, układ pośredni
oplata | 6.7.3 | | 147,45 | zł | 6.7 | Ponowna legalizacja, z demontażem
oplata | 6.7.3 | | 64,68 | zł dodatkowo | 6.7
oplata | 6.7.4 | | 1,5 | × moc × stawka stała | 6.7 | Nowa plomba na wskaźniku mocy
`;
