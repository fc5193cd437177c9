/** Model-transcribed. The text prints the January quality rate and not the number of the decision. */
export const energa2026 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | energa-2026
taryfa | operator | Energa-Operator S.A.
taryfa | decyzja | z 17 grudnia 2025 r.
taryfa | zatwierdzono | 2025-12-17
taryfa | poczatek | 2026-01-01
taryfa | koniec | 2026-12-31
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Taryfa dla usług dystrybucji energii elektrycznej, wydanie operatora

rodzaj | grupa | warunek | podstawa | opis
grupa | A23 | napiecie=WN | 3.1.2
grupa | B11 | napiecie=SN; moc<=40 | 3.1.2
grupa | B21, B22, B23 | napiecie=SN; moc>40 | 3.1.2
grupa | C11, C12a, C12b, C12w | napiecie=nN; moc<=40 | 3.1.2
grupa | C11f | napiecie=nN; moc<=40 | 3.1.2 | Wymaga umowy z ceną dynamiczną energii.
grupa | C21, C22a, C22b, C23 | napiecie=nN; moc>40 | 3.1.2
grupa | B11em | napiecie=SN; moc<=40; cel=ladowanie | 3.1.2
grupa | B21em | napiecie=SN; moc>40; cel=ladowanie | 3.1.2
grupa | C11em | napiecie=nN; moc<=40; cel=ladowanie | 3.1.2
grupa | C21em | napiecie=nN; moc>40; cel=ladowanie | 3.1.2
grupa | C11o | napiecie=nN; moc<=40; cel=oswietlenie | 3.1.2 | Tylko Oddział w Kaliszu.
grupa | C12o | napiecie=nN; moc<=40; cel=oswietlenie | 3.1.2 | Tylko Oddział w Płocku.
grupa | C11s | cel=straz | 3.1.2
grupa | R | cel=bez_licznika | 3.1.2
grupa | G11, G12, G12as, G12r, G12w | cel=dom | 3.1.2
grupa | G11f | cel=dom | 3.1.2 | Wymaga umowy z ceną dynamiczną energii.

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | A23, B23, C23 | przedpoludnie | dzien=roboczy | 07:00-13:00 | 3.2.1
strefa | A23, B23, C23 | popoludnie | dzien=roboczy; sezon=lato | 19:00-22:00 | 3.2.1
strefa | A23, B23, C23 | popoludnie | dzien=roboczy; sezon=zima | 16:00-21:00 | 3.2.1
strefa | A23, B23, C23 | pozostale | dzien=roboczy; sezon=lato | 13:00-19:00, 22:00-07:00 | 3.2.1
strefa | A23, B23, C23 | pozostale | dzien=roboczy; sezon=zima | 13:00-16:00, 21:00-07:00 | 3.2.1
strefa | A23, B23, C23 | pozostale | dzien=wolny | 00:00-24:00 | 3.2.1
strefa | B22, C22a | szczyt | miesiac=1/2/11/12 | 08:00-11:00, 16:00-21:00 | 3.2.2
strefa | B22, C22a | szczyt | miesiac=3/10 | 08:00-11:00, 18:00-21:00 | 3.2.2
strefa | B22, C22a | szczyt | miesiac=4/9 | 08:00-11:00, 19:00-21:00 | 3.2.2
strefa | B22, C22a | szczyt | miesiac=5/6/7/8 | 08:00-11:00, 20:00-21:00 | 3.2.2
strefa | B22, C22a | pozaszczyt | miesiac=1/2/11/12 | 11:00-16:00, 21:00-08:00 | 3.2.2
strefa | B22, C22a | pozaszczyt | miesiac=3/10 | 11:00-18:00, 21:00-08:00 | 3.2.2
strefa | B22, C22a | pozaszczyt | miesiac=4/9 | 11:00-19:00, 21:00-08:00 | 3.2.2
strefa | B22, C22a | pozaszczyt | miesiac=5/6/7/8 | 11:00-20:00, 21:00-08:00 | 3.2.2
strefa | C22b | dzien | | 06:00-21:00 | 3.2.3
strefa | C22b | noc | | 21:00-06:00 | 3.2.3
strefa | C12a | szczyt | sezon=lato | 08:00-11:00, 20:00-21:00 | 3.2.4
strefa | C12a | pozaszczyt | sezon=lato | 11:00-20:00, 21:00-08:00 | 3.2.4
strefa | C12a | szczyt | sezon=zima | 08:00-11:00, 17:00-21:00 | 3.2.4
strefa | C12a | pozaszczyt | sezon=zima | 11:00-17:00, 21:00-08:00 | 3.2.4
strefa | C12b, G12 | dzien | | 06:00-13:00, 15:00-22:00 | 3.2.5
strefa | C12b, G12 | noc | | 13:00-15:00, 22:00-06:00 | 3.2.5
strefa | C12w, G12w | dzien | dzien=roboczy | 06:00-13:00, 15:00-22:00 | 3.2.6
strefa | C12w, G12w | noc | dzien=roboczy | 13:00-15:00, 22:00-06:00 | 3.2.6
strefa | C12w, G12w | noc | dzien=wolny | 00:00-24:00 | 3.2.6
strefa | C12o | dzien | sezon=lato | 07:00-17:00, 19:00-22:00 | 3.2.7
strefa | C12o | noc | sezon=lato | 17:00-19:00, 22:00-07:00 | 3.2.7
strefa | C12o | dzien | sezon=zima | 07:00-21:00 | 3.2.7
strefa | C12o | noc | sezon=zima | 21:00-07:00 | 3.2.7
strefa | G12r | szczyt | | 07:00-13:00, 16:00-22:00 | 3.2.8
strefa | G12r | pozaszczyt | | 13:00-16:00, 22:00-07:00 | 3.2.8
strefa | G12as | dzien | | 06:00-22:00 | 3.2.9
strefa | G12as | noc | | 22:00-06:00 | 3.2.9

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | A23 | sieciowa_stala | | | 19,88 | zł/kW/m-c | 9.2
stawka | A23 | sieciowa_zmienna | przedpoludnie | sezon=zima | 25,03 | zł/MWh | 9.2
stawka | A23 | sieciowa_zmienna | popoludnie | sezon=zima | 34,14 | zł/MWh | 9.2
stawka | A23 | sieciowa_zmienna | pozostale | sezon=zima | 18,74 | zł/MWh | 9.2
stawka | A23 | sieciowa_zmienna | przedpoludnie | sezon=lato | 23,84 | zł/MWh | 9.2
stawka | A23 | sieciowa_zmienna | popoludnie | sezon=lato | 33,79 | zł/MWh | 9.2
stawka | A23 | sieciowa_zmienna | pozostale | sezon=lato | 16,89 | zł/MWh | 9.2
stawka | B11 | sieciowa_stala | | | 21,44 | zł/kW/m-c | 9.2
stawka | B11 | sieciowa_zmienna | | | 155,11 | zł/MWh | 9.2
stawka | B11em | sieciowa_stala | | sm<=0,1 | 5,36 | zł/kW/m-c | 9.2
stawka | B11em | sieciowa_stala | | sm>0,1 | 21,44 | zł/kW/m-c | 9.2
stawka | B11em | sieciowa_zmienna | | sm<=0,1 | 310,22 | zł/MWh | 9.2
stawka | B11em | sieciowa_zmienna | | sm>0,1 | 232,67 | zł/MWh | 9.2
stawka | B21, B22 | sieciowa_stala | | | 23,80 | zł/kW/m-c | 9.2
stawka | B21 | sieciowa_zmienna | | | 104,92 | zł/MWh | 9.2
stawka | B21em | sieciowa_stala | | sm<=0,1 | 5,95 | zł/kW/m-c | 9.2
stawka | B21em | sieciowa_stala | | sm>0,1 | 23,80 | zł/kW/m-c | 9.2
stawka | B21em | sieciowa_zmienna | | sm<=0,1 | 209,84 | zł/MWh | 9.2
stawka | B21em | sieciowa_zmienna | | sm>0,1 | 157,38 | zł/MWh | 9.2
stawka | B22 | sieciowa_zmienna | szczyt | | 150,90 | zł/MWh | 9.2
stawka | B22 | sieciowa_zmienna | pozaszczyt | | 76,34 | zł/MWh | 9.2
stawka | B23 | sieciowa_stala | | | 25,55 | zł/kW/m-c | 9.2
stawka | B23 | sieciowa_zmienna | przedpoludnie | sezon=zima | 85,93 | zł/MWh | 9.2
stawka | B23 | sieciowa_zmienna | popoludnie | sezon=zima | 105,66 | zł/MWh | 9.2
stawka | B23 | sieciowa_zmienna | pozostale | sezon=zima | 38,01 | zł/MWh | 9.2
stawka | B23 | sieciowa_zmienna | przedpoludnie | sezon=lato | 85,08 | zł/MWh | 9.2
stawka | B23 | sieciowa_zmienna | popoludnie | sezon=lato | 105,57 | zł/MWh | 9.2
stawka | B23 | sieciowa_zmienna | pozostale | sezon=lato | 31,84 | zł/MWh | 9.2

stawka | C21, C22a, C22b, C23 | sieciowa_stala | | | 34,84 | zł/kW/m-c | 9.2
stawka | C21 | sieciowa_zmienna | | | 0,2912 | zł/kWh | 9.2
stawka | C21em | sieciowa_stala | | sm<=0,1 | 8,71 | zł/kW/m-c | 9.2
stawka | C21em | sieciowa_stala | | sm>0,1 | 34,84 | zł/kW/m-c | 9.2
stawka | C21em | sieciowa_zmienna | | sm<=0,1 | 0,5824 | zł/kWh | 9.2
stawka | C21em | sieciowa_zmienna | | sm>0,1 | 0,4368 | zł/kWh | 9.2
stawka | C22a | sieciowa_zmienna | szczyt | | 0,3432 | zł/kWh | 9.2
stawka | C22a | sieciowa_zmienna | pozaszczyt | | 0,2338 | zł/kWh | 9.2
stawka | C22b | sieciowa_zmienna | dzien | | 0,2960 | zł/kWh | 9.2
stawka | C22b | sieciowa_zmienna | noc | | 0,1328 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | przedpoludnie | sezon=zima | 0,3148 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | popoludnie | sezon=zima | 0,4563 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | pozostale | sezon=zima | 0,1106 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | przedpoludnie | sezon=lato | 0,3032 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | popoludnie | sezon=lato | 0,4362 | zł/kWh | 9.2
stawka | C23 | sieciowa_zmienna | pozostale | sezon=lato | 0,1082 | zł/kWh | 9.2

stawka | C11, C11o, C11s, C12a, C12b, C12w | sieciowa_stala | | | 8,08 | zł/kW/m-c | 9.2
stawka | C11 | sieciowa_zmienna | | | 0,4045 | zł/kWh | 9.2
stawka | C11f | sieciowa_stala | | | 22,22 | zł/kW/m-c | 9.2
stawka | C11f | sieciowa_zmienna | | | 0,0606 | zł/kWh | 9.2
stawka | C11em | sieciowa_stala | | sm<=0,1 | 2,02 | zł/kW/m-c | 9.2
stawka | C11em | sieciowa_stala | | sm>0,1 | 8,08 | zł/kW/m-c | 9.2
stawka | C11em | sieciowa_zmienna | | sm<=0,1 | 0,8090 | zł/kWh | 9.2
stawka | C11em | sieciowa_zmienna | | sm>0,1 | 0,6068 | zł/kWh | 9.2
stawka | C11o | sieciowa_zmienna | | | 0,1727 | zł/kWh | 9.2
stawka | C12a | sieciowa_zmienna | szczyt | | 0,5094 | zł/kWh | 9.2
stawka | C12a | sieciowa_zmienna | pozaszczyt | | 0,1482 | zł/kWh | 9.2
stawka | C12b | sieciowa_zmienna | dzien | | 0,4433 | zł/kWh | 9.2
stawka | C12b | sieciowa_zmienna | noc | | 0,0983 | zł/kWh | 9.2
stawka | C12w | sieciowa_zmienna | dzien | | 0,6097 | zł/kWh | 9.2
stawka | C12w | sieciowa_zmienna | noc | | 0,0610 | zł/kWh | 9.2
stawka | C12o | sieciowa_stala | | | 14,88 | zł/kW/m-c | 9.2
stawka | C12o | sieciowa_zmienna | dzien | | 0,3329 | zł/kWh | 9.2
stawka | C12o | sieciowa_zmienna | noc | | 0,0985 | zł/kWh | 9.2
stawka | C11s | sieciowa_zmienna | | | 0,3250 | zł/kWh | 9.2
stawka | R | sieciowa_stala | | | 9,51 | zł/kW/m-c | 9.2
stawka | R | sieciowa_zmienna | | | 0,4405 | zł/kWh | 9.2

stawka | G11 | sieciowa_stala | | fazy=1 | 7,83 | zł/m-c | 9.2
stawka | G11 | sieciowa_stala | | fazy=3 | 11,77 | zł/m-c | 9.2
stawka | G11f | sieciowa_stala | | fazy=1 | 39,49 | zł/m-c | 9.2
stawka | G11f | sieciowa_stala | | fazy=3 | 55,51 | zł/m-c | 9.2
stawka | G12, G12w, G12r | sieciowa_stala | | fazy=1 | 14,35 | zł/m-c | 9.2
stawka | G12, G12w, G12r | sieciowa_stala | | fazy=3 | 20,17 | zł/m-c | 9.2
stawka | G12as | sieciowa_stala | | fazy=1 | 15,66 | zł/m-c | 9.2
stawka | G12as | sieciowa_stala | | fazy=3 | 23,54 | zł/m-c | 9.2
stawka | G11 | sieciowa_zmienna | | | 0,3485 | zł/kWh | 9.2
stawka | G11f | sieciowa_zmienna | | | 0,0516 | zł/kWh | 9.2
stawka | G12 | sieciowa_zmienna | dzien | | 0,3844 | zł/kWh | 9.2
stawka | G12 | sieciowa_zmienna | noc | | 0,0827 | zł/kWh | 9.2
stawka | G12w | sieciowa_zmienna | dzien | | 0,4017 | zł/kWh | 9.2
stawka | G12w | sieciowa_zmienna | noc | | 0,0851 | zł/kWh | 9.2
stawka | G12r | sieciowa_zmienna | szczyt | | 0,3640 | zł/kWh | 9.2
stawka | G12r | sieciowa_zmienna | pozaszczyt | | 0,0882 | zł/kWh | 9.2
stawka | G12as | sieciowa_zmienna | dzien | | 0,3485 | zł/kWh | 9.2
stawka | G12as | sieciowa_zmienna | noc | | 0,3485 | zł/kWh | 9.2
stawka | G12as | sieciowa_zmienna | noc | zuzycie=ponad_baze | 0,0337 | zł/kWh | 9.2

stawka | A23, B11, B11em, B21, B21em, B22, B23 | abonamentowa | | | 14,79 | zł/m-c | 8
stawka | C21, C21em, C22a, C22b, C23 | abonamentowa | | | 7,40 | zł/m-c | 8
stawka | C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w | abonamentowa | | okres=1; odczyt=reczny | 5,92 | zł/m-c | 8
stawka | C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w | abonamentowa | | okres=2; odczyt=reczny | 2,96 | zł/m-c | 8
stawka | G11, G12, G12as, G12r, G12w | abonamentowa | | okres=1; odczyt=reczny | 4,64 | zł/m-c | 8
stawka | G11, G12, G12as, G12r, G12w | abonamentowa | | okres=2; odczyt=reczny | 2,32 | zł/m-c | 8
stawka | C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w, G11, G12, G12as, G12r, G12w | abonamentowa | | okres=1; odczyt=zdalny | 0,74 | zł/m-c | 8
stawka | C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w, G11, G12, G12as, G12r, G12w | abonamentowa | | okres=2; odczyt=zdalny | 0,70 | zł/m-c | 8
stawka | C11f, G11f | abonamentowa | | okres=1 | 0,74 | zł/m-c | 8
stawka | C11f, G11f | abonamentowa | | okres=2 | 0,70 | zł/m-c | 8
stawka | R | abonamentowa | | | brak | | 4.1.10

stawka | A23, B11, B11em, B21, B21em, B22, B23 | jakosciowa | | | 33,06 | zł/MWh | 9.1 | | 2026-01-31
stawka | A23, B11, B11em, B21, B21em, B22, B23 | jakosciowa | | | 33,16 | zł/MWh | 9.1.1, zmiana taryfy PSE | 2026-02-01 | | P
stawka | C21, C21em, C22a, C22b, C23, C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w, C11f, R, G11, G12, G12as, G12r, G12w, G11f | jakosciowa | | | 0,0331 | zł/kWh | 9.1 | | 2026-01-31
stawka | C21, C21em, C22a, C22b, C23, C11, C11em, C11o, C11s, C12a, C12b, C12o, C12w, C11f, R, G11, G12, G12as, G12r, G12w, G11f | jakosciowa | | | 0,0332 | zł/kWh | 9.1.1, zmiana taryfy PSE | 2026-02-01 | | P
stawka | A23 | jakosciowa | | odbiorca=specjalny | 3,27 | zł/MWh | 9.1 | | 2026-01-31
stawka | A23 | jakosciowa | | odbiorca=specjalny | nieznana | | 9.1.1 | 2026-02-01 | | P | Dla odbiorców specjalnych od lutego wynika ona ze zmienionej taryfy PSE.
stawka | | przejsciowa | | | brak | | 4.1.3

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 7,30 | zł/MWh | 2026-01-01 | 2026-12-31 | 9.3
stawka | kogeneracyjna | | 3,00 | zł/MWh | 2026-01-01 | 2026-12-31 | 9.4
stawka | mocowa | | 0,2194 | zł/kWh | 2026-01-01 | 2026-12-31 | 9.5
stawka | mocowa | zuzycie_roczne<500 | 4,29 | zł/m-c | 2026-01-01 | 2026-12-31 | 9.5
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 10,31 | zł/m-c | 2026-01-01 | 2026-12-31 | 9.5
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 17,18 | zł/m-c | 2026-01-01 | 2026-12-31 | 9.5
stawka | mocowa | zuzycie_roczne>2800 | 24,05 | zł/m-c | 2026-01-01 | 2026-12-31 | 9.5

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | R | mocowa_ryczalt | | tak | | 4.1.6
regula | R | syrena | | 1 | kWh | 4.1.7
regula | | przedplata | | 0,50 | | 4.1.13
regula | | zmniejszenie_mocy | | 0,10 | | 4.2.7
regula | | ulga_przemyslowa | branza=a | 0,15 | | 4.1.16, 4.1.21
regula | | ulga_przemyslowa | branza=b | 0,25 | | 4.1.16, 4.1.21
regula | | klaster | klaster_udzial<=0,6 | 1 | | 4.1.43
regula | | klaster | klaster_udzial>0,6; klaster_udzial<=0,7 | 0,95 | | 4.1.43
regula | | klaster | klaster_udzial>0,7; klaster_udzial<=0,8 | 0,90 | | 4.1.43
regula | | klaster | klaster_udzial>0,8; klaster_udzial<=0,9 | 0,85 | | 4.1.43
regula | | klaster | klaster_udzial>0,9; klaster_udzial<1 | 0,80 | | 4.1.43
regula | | klaster | klaster_udzial=1 | 0,75 | | 4.1.43
regula | A23, B21, B21em, B22, B23, C21, C21em, C22a, C22b, C23 | kontrola_mocy | | tak | | 4.2.16

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przekroczenie_liczba | | 10 | | 4.2.11a
regula | przekroczenie_maks | | 10 | | 4.2.11b
regula | przekroczenie_zwolnienie | | tak | | 4.2.17, 4.2.20, 4.3.16
regula | bierna_metoda | | wzor | | 4.3.6
regula | tgfi0 | | 0,4 | | 4.3.4
regula | tgfi0_min | | 0,2 | | 4.3.4
regula | bierna_cala | | tak | | 4.3.8
regula | bierna_krotnosc | napiecie=WN | 0,50 | | 4.3.9
regula | bierna_krotnosc | napiecie=SN | 1,00 | | 4.3.9
regula | bierna_krotnosc | napiecie=nN | 3,00 | | 4.3.9
regula | bierna_zwolnienie | | tak | | 4.3.13, 4.3.14, 4.3.16
regula | magazyn | | tak | | 4.1.32
regula | linia_bezposrednia | | 0,5 | | 4.1.45
regula | bonifikata_prog | | 0,10 | | 4.5.1
regula | bonifikata_godzina | | 15 | zł/h | 4.5.1
regula | bonifikata_przerwa | napiecie=nN | 10 | | 4.5.3a
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | 4.5.3b
regula | wynagrodzenie | rok=2024 | 8181,72 | zł | 4.5.5
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=II/III/IV/VI | tak | | 5.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | 5.1
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | 5.2
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | 5.2
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | 5.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | 5.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | 5.2
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | 5.2
regula | przylaczenie_udzial | obiekt=odbiorca; napiecie=SN/WN | 0,25 | | 5.3
regula | przylaczenie_udzial | obiekt=stacja_ladowania; napiecie=SN/WN | 0,0625 | | 5.3.1
regula | przylaczenie_udzial | obiekt=magazyn | 0,5 | | 5.3.2
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | 5.14
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=napowietrzne | 41,64 | zł/kW | 5.5
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=kablowe | 59,36 | zł/kW | 5.5
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=istniejace; grupa_przylaczeniowa=VI | 10,31 | zł/kW | 5.5
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=napowietrzne | 32,30 | zł/m | 5.6
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=kablowe | 43,73 | zł/m | 5.6
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=napowietrzne | 10,41 | zł/kW | 5.5.1
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=kablowe | 14,84 | zł/kW | 5.5.1
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=istniejace; grupa_przylaczeniowa=VI | 2,58 | zł/kW | 5.5.1
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=napowietrzne | 8,08 | zł/m | 5.6.1
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=kablowe | 10,95 | zł/m | 5.6.1
regula | przylaczenie_dlugosc | | 200 | m | 5.6
regula | przylaczenie_zwiekszenie | napiecie=SN/WN | tak | | 5.4
regula | przylaczenie_zwiekszenie | napiecie=nN | tak | | 5.7
regula | przebudowa | | naklady | | 5.8-5.10
regula | jeden_dojazd | | 32,92 | zł | 6.2
regula | nielegalny_krotnosc | pobor=bez_umowy | 5 | | 7.2
regula | nielegalny_krotnosc | pobor<>bez_umowy; udowodniony=tak | 2 | | 7.3
regula | nielegalny_krotnosc | pobor=pominiecie | 2 | | 7.4
regula | nielegalny_krotnosc | pobor=ingerencja | 2 | | 7.5
regula | ryczalt_na_faze | pobor<>ingerencja | 125 | kWh/A | 7.2, 7.4
regula | ryczalt_prad_min | | 25 | A | 7.2, 7.4
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=1 | 3000 | kWh | 7.5a
regula | ryczalt_energia | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad<=20 | 6000 | kWh | 7.5b
regula | ryczalt_na_amper | pobor=ingerencja; pomiar=bezposredni; fazy=3; prad>20 | 300 | kWh/A | 7.5c
regula | ryczalt_na_amper | pobor=ingerencja; pomiar<>bezposredni | 300 | kWh/A | 7.5d, 7.5e
regula | ryczalt_stala | | 2,5 | 1/kV | 7.5

rodzaj | kod | warunek | wartosc | jednostka | podstawa | opis
bonifikata | 4.5.5.1 | | 50 | dzielnik | 4.5.5 | Nieprzyjęte zgłoszenie lub reklamacja
bonifikata | 4.5.5.2 | | 15 | dzielnik | 4.5.5 | Zwłoka w usunięciu zakłóceń
bonifikata | 4.5.5.3 | | 50 | dzielnik | 4.5.5 | Odmowa podania terminu wznowienia dostaw
bonifikata | 4.5.5.4 | | 50 | dzielnik | 4.5.5 | Brak zapowiedzi planowanej przerwy, do 1 kV
bonifikata | 4.5.5.5 | | 10 | dzielnik | 4.5.5 | Brak zapowiedzi planowanej przerwy, ponad 1 kV
bonifikata | 4.5.5.6 | | 15 | dzielnik | 4.5.5 | Brak zapowiedzi zmiany nastaw zabezpieczeń, ponad 1 kV
bonifikata | 4.5.5.7 | | 15 | dzielnik | 4.5.5 | Brak zapowiedzi dostosowania instalacji, do 1 kV
bonifikata | 4.5.5.8 | | 10 | dzielnik | 4.5.5 | Brak zapowiedzi dostosowania instalacji, ponad 1 kV
bonifikata | 4.5.5.9 | | 15 | dzielnik | 4.5.5 | Odmowa zabezpieczenia prac przy sieci
bonifikata | 4.5.5.10 | | 50 | dzielnik | 4.5.5 | Brak informacji o rozliczeniach i taryfach
bonifikata | 4.5.5.11 | | 250 | dzielnik/dzień | 4.5.5 | Spóźniona odpowiedź na wniosek lub reklamację
bonifikata | 4.5.5.12 | | 250 | dzielnik/dzień | 4.5.5 | Spóźnione sprawdzenie licznika
bonifikata | 4.5.5.13 | | 15 | dzielnik | 4.5.5 | Uniemożliwienie dodatkowej ekspertyzy
usluga | 6.1.1a | | 119,33 | zł | 6.1 | Przerwanie i wznowienie dostaw, nN
usluga | 6.1.1b | | 178,97 | zł | 6.1 | Przerwanie i wznowienie dostaw, SN
usluga | 6.1.1c | | 223,73 | zł | 6.1 | Przerwanie i wznowienie dostaw, WN
usluga | 6.1.2a | zwolnienie=nie | 119,33 | zł | 6.1 | Sprawdzenie pomiaru, układ bezpośredni
usluga | 6.1.2b | zwolnienie=nie | 178,97 | zł | 6.1 | Sprawdzenie pomiaru, układ półpośredni
usluga | 6.1.2c | zwolnienie=nie | 253,52 | zł | 6.1 | Sprawdzenie pomiaru, układ pośredni
usluga | 6.1.3a | zwolnienie=nie | 169,99 | zł | 6.1 | Badanie licznika u operatora, z demontażem
usluga | 6.1.3a | zwolnienie=nie | 74,57 | zł dodatkowo | 6.1
usluga | 6.1.3b | zwolnienie=nie | 74,57 | zł | 6.1 | Badanie licznika na zewnątrz, z demontażem
usluga | 6.1.3b | zwolnienie=nie | 1 | × koszt | 6.1
usluga | 6.1.4 | zwolnienie=nie | 1 | × koszt | 6.1 | Dodatkowa ekspertyza licznika
usluga | 6.1.5 | zwolnienie=nie | 149,15 | zł | 6.1 | Przeniesienie licznika
usluga | 6.1.6 | | 74,57 | zł/h | 6.1 | Nadzór nad obcym wykonawcą
usluga | 6.1.7a | | 328,09 | zł | 6.1 | Przygotowanie miejsca pracy, nN
usluga | 6.1.7b | | 477,20 | zł | 6.1 | Przygotowanie miejsca pracy, SN
usluga | 6.1.7c | | 671,17 | zł | 6.1 | Przygotowanie miejsca pracy, WN
usluga | 6.1.8a | | 41,67 | zł | 6.1 | Pierwsza plomba
usluga | 6.1.8b | | 8,74 | zł/następną | 6.1 | Następna plomba
usluga | 6.1.9 | zwolnienie=nie | 160,88 | zł | 6.1 | Pomiar jakości energii
oplata | 3.3.21a | | 119,33 | zł | 3.3.21 | Wznowienie wstrzymanych dostaw, nN
oplata | 3.3.21b | | 178,97 | zł | 3.3.21 | Wznowienie wstrzymanych dostaw, SN
oplata | 3.3.21c | | 223,73 | zł | 3.3.21 | Wznowienie wstrzymanych dostaw, WN
oplata | 7.7.1 | | 74,57 | zł | 7.7 | Wymiana uszkodzonego licznika
oplata | 7.7.1 | | 1 | × koszt | 7.7
oplata | 7.7.2a | | 174,63 | zł | 7.7 | Kontrola i nowe plomby, układ bezpośredni
oplata | 7.7.2b | | 218,34 | zł | 7.7 | Kontrola i nowe plomby, układ półpośredni
oplata | 7.7.2c | | 291,12 | zł | 7.7 | Kontrola i nowe plomby, układ pośredni
oplata | 7.7.3 | | 169,99 | zł | 7.7 | Ponowna legalizacja, z demontażem
oplata | 7.7.3 | | 74,57 | zł dodatkowo | 7.7
oplata | 7.7.4 | | 1,5 | × moc × stawka stała | 7.7 | Nowa plomba na wskaźniku mocy
`;
