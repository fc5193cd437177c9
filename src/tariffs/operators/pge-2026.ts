/** Model-transcribed from the consolidated text of 1 February 2026, which prints the February quality rate. */
export const pge2026 = `
rodzaj | kod | wartosc
taryfa | format | 1
taryfa | id | pge-2026
taryfa | operator | PGE Dystrybucja S.A.
taryfa | decyzja | DRE.WRE.4211.50.7.2025.JTr
taryfa | zatwierdzono | 2025-12-17
taryfa | poczatek | 2026-01-01
taryfa | koniec | 2026-12-31
taryfa | ceny | netto
taryfa | reguly_domyslne | nie
taryfa | zrodlo | Tekst jednolity taryfy stosowany od 1 lutego 2026 r., wydanie operatora

rodzaj | grupa | warunek | podstawa | opis
grupa | A23 | napiecie=WN | 2.1.2
grupa | A24 | napiecie=WN | 2.1.2, 2.1.3 | Tylko Oddział Lublin.
grupa | B11 | napiecie=SN; moc<=40 | 2.1.2
grupa | B21, B22, B23, B24 | napiecie=SN; moc>40 | 2.1.2
grupa | C11, C12a, C12b, C12n, C12w | napiecie=nN; moc<=40 | 2.1.2
grupa | C21, C22a, C22b, C23, C24 | napiecie=nN; moc>40 | 2.1.2
grupa | B11em | napiecie=SN; moc<=40; cel=ladowanie | 2.1.2
grupa | B21em | napiecie=SN; moc>40; cel=ladowanie | 2.1.2
grupa | C11em | napiecie=nN; moc<=40; cel=ladowanie | 2.1.2
grupa | C21em | napiecie=nN; moc>40; cel=ladowanie | 2.1.2
grupa | C11o | napiecie=nN; moc<=40; cel=oswietlenie | 2.1.2, 2.1.3 | Tylko Oddziały Łódź i Warszawa, dla odbiorców, którzy wybrali ją do końca 2024 r.
grupa | C11s | cel=straz | 2.1.2
grupa | R | cel=bez_licznika | 2.1.2
grupa | G11, G12, G12as, G12n, G12w | cel=dom | 2.1.2
grupa | G12e | cel=dom | 2.1.2, 2.2.9 | Dla prosumentów z licznikiem zdalnego odczytu i umów z ceną dynamiczną; na części obszaru operator ogłasza inne godziny stref.

rodzaj | grupa | strefa | warunek | wartosc | podstawa | opis
strefa | A24, B24, C24 | przedpoludnie | dzien=roboczy | 07:00-13:00 | 2.2.1
strefa | A24, B24, C24 | popoludnie | dzien=roboczy; miesiac=4/5/8/9 | 19:00-22:00 | 2.2.1
strefa | A24, B24, C24 | pozostale | dzien=roboczy; miesiac=4/5/8/9 | 05:00-07:00, 13:00-19:00, 22:00-01:00 | 2.2.1
strefa | A24, B24, C24 | popoludnie | dzien=roboczy; miesiac=6/7 | 21:00-22:00 | 2.2.1
strefa | A24, B24, C24 | pozostale | dzien=roboczy; miesiac=6/7 | 05:00-07:00, 13:00-21:00, 22:00-01:00 | 2.2.1
strefa | A24, B24, C24 | popoludnie | dzien=roboczy; sezon=zima | 16:00-21:00 | 2.2.1
strefa | A24, B24, C24 | pozostale | dzien=roboczy; sezon=zima | 05:00-07:00, 13:00-16:00, 21:00-01:00 | 2.2.1
strefa | A24, B24, C24 | pozostale | dzien=sobota; dzien<>swieto | 05:00-01:00 | 2.2.1
strefa | A24, B24, C24 | dolina | dzien<>niedziela/swieto | 01:00-05:00 | 2.2.1
strefa | A24, B24, C24 | dolina | dzien=niedziela/swieto | 00:00-24:00 | 2.2.1
strefa | A23, B23, C23 | przedpoludnie | dzien=roboczy | 07:00-13:00 | 2.2.2
strefa | A23, B23, C23 | popoludnie | dzien=roboczy; sezon=lato | 19:00-22:00 | 2.2.2
strefa | A23, B23, C23 | popoludnie | dzien=roboczy; sezon=zima | 16:00-21:00 | 2.2.2
strefa | A23, B23, C23 | pozostale | dzien=roboczy; sezon=lato | 13:00-19:00, 22:00-07:00 | 2.2.2
strefa | A23, B23, C23 | pozostale | dzien=roboczy; sezon=zima | 13:00-16:00, 21:00-07:00 | 2.2.2
strefa | A23, B23, C23 | pozostale | dzien=wolny | 00:00-24:00 | 2.2.2
strefa | B22, C22a | szczyt | miesiac=1/2/11/12 | 08:00-11:00, 16:00-21:00 | 2.2.3
strefa | B22, C22a | szczyt | miesiac=3/10 | 08:00-11:00, 18:00-21:00 | 2.2.3
strefa | B22, C22a | szczyt | miesiac=4/9 | 08:00-11:00, 19:00-21:00 | 2.2.3
strefa | B22, C22a | szczyt | miesiac=5/6/7/8 | 08:00-11:00, 20:00-21:00 | 2.2.3
strefa | B22, C22a | pozaszczyt | miesiac=1/2/11/12 | 11:00-16:00, 21:00-08:00 | 2.2.3
strefa | B22, C22a | pozaszczyt | miesiac=3/10 | 11:00-18:00, 21:00-08:00 | 2.2.3
strefa | B22, C22a | pozaszczyt | miesiac=4/9 | 11:00-19:00, 21:00-08:00 | 2.2.3
strefa | B22, C22a | pozaszczyt | miesiac=5/6/7/8 | 11:00-20:00, 21:00-08:00 | 2.2.3
strefa | C22b | dzien | | 06:00-21:00 | 2.2.4
strefa | C22b | noc | | 21:00-06:00 | 2.2.4
strefa | C12a | szczyt | sezon=lato | 08:00-11:00, 20:00-21:00 | 2.2.5
strefa | C12a | pozaszczyt | sezon=lato | 11:00-20:00, 21:00-08:00 | 2.2.5
strefa | C12a | szczyt | sezon=zima | 08:00-11:00, 17:00-21:00 | 2.2.5
strefa | C12a | pozaszczyt | sezon=zima | 11:00-17:00, 21:00-08:00 | 2.2.5
strefa | C12b, G12 | dzien | sezon=lato | 06:00-15:00, 17:00-22:00 | 2.2.6
strefa | C12b, G12 | noc | sezon=lato | 15:00-17:00, 22:00-06:00 | 2.2.6
strefa | C12b, G12 | dzien | sezon=zima | 06:00-13:00, 15:00-22:00 | 2.2.6
strefa | C12b, G12 | noc | sezon=zima | 13:00-15:00, 22:00-06:00 | 2.2.6
strefa | C12n, G12n | dzien | dzien<>niedziela/swieto | 05:00-01:00 | 2.2.7
strefa | C12n, G12n | noc | dzien<>niedziela/swieto | 01:00-05:00 | 2.2.7
strefa | C12n, G12n | noc | dzien=niedziela/swieto | 00:00-24:00 | 2.2.7
strefa | C12w, G12w, G12e | dzien | dzien=roboczy; sezon=lato | 06:00-15:00, 17:00-22:00 | 2.2.8
strefa | C12w, G12w, G12e | noc | dzien=roboczy; sezon=lato | 15:00-17:00, 22:00-06:00 | 2.2.8
strefa | C12w, G12w, G12e | dzien | dzien=roboczy; sezon=zima | 06:00-13:00, 15:00-22:00 | 2.2.8
strefa | C12w, G12w, G12e | noc | dzien=roboczy; sezon=zima | 13:00-15:00, 22:00-06:00 | 2.2.8
strefa | C12w, G12w, G12e | noc | dzien=wolny | 00:00-24:00 | 2.2.8
strefa | G12as | dzien | | 06:00-22:00 | 2.2.10
strefa | G12as | noc | | 22:00-06:00 | 2.2.10

rodzaj | grupa | kod | strefa | warunek | wartosc | jednostka | podstawa | od | do | dowod | opis
stawka | A23, A24 | sieciowa_stala | | | 14840,00 | zł/MW/m-c | 7.1
stawka | A23 | sieciowa_zmienna | przedpoludnie | | 29,79 | zł/MWh | 7.1
stawka | A23 | sieciowa_zmienna | popoludnie | | 75,62 | zł/MWh | 7.1
stawka | A23 | sieciowa_zmienna | pozostale | | 16,79 | zł/MWh | 7.1
stawka | A24 | sieciowa_zmienna | przedpoludnie | | 29,79 | zł/MWh | 7.1
stawka | A24 | sieciowa_zmienna | popoludnie | | 81,77 | zł/MWh | 7.1
stawka | A24 | sieciowa_zmienna | pozostale | | 16,79 | zł/MWh | 7.1
stawka | A24 | sieciowa_zmienna | dolina | | 11,92 | zł/MWh | 7.1
stawka | A23, A24 | abonamentowa | | okres=dekada | 45,00 | zł/m-c | 7.1
stawka | A23, A24 | abonamentowa | | okres=1 | 15,00 | zł/m-c | 7.1

stawka | B11 | sieciowa_stala | | | 10120,00 | zł/MW/m-c | 7.2
stawka | B21 | sieciowa_stala | | | 18430,00 | zł/MW/m-c | 7.2
stawka | B22 | sieciowa_stala | | | 19410,00 | zł/MW/m-c | 7.2
stawka | B23, B24 | sieciowa_stala | | | 20390,00 | zł/MW/m-c | 7.2
stawka | B11 | sieciowa_zmienna | | | 73,76 | zł/MWh | 7.2
stawka | B21 | sieciowa_zmienna | | | 64,46 | zł/MWh | 7.2
stawka | B22 | sieciowa_zmienna | szczyt | | 85,12 | zł/MWh | 7.2
stawka | B22 | sieciowa_zmienna | pozaszczyt | | 44,67 | zł/MWh | 7.2
stawka | B23 | sieciowa_zmienna | przedpoludnie | | 66,11 | zł/MWh | 7.2
stawka | B23 | sieciowa_zmienna | popoludnie | | 124,38 | zł/MWh | 7.2
stawka | B23 | sieciowa_zmienna | pozostale | | 22,98 | zł/MWh | 7.2
stawka | B24 | sieciowa_zmienna | przedpoludnie | | 66,11 | zł/MWh | 7.2
stawka | B24 | sieciowa_zmienna | popoludnie | | 160,78 | zł/MWh | 7.2
stawka | B24 | sieciowa_zmienna | pozostale | | 22,98 | zł/MWh | 7.2
stawka | B24 | sieciowa_zmienna | dolina | | 16,85 | zł/MWh | 7.2
stawka | B11 | abonamentowa | | | 15,00 | zł/m-c | 7.2
stawka | B21, B22, B23, B24 | abonamentowa | | okres=dekada | 45,00 | zł/m-c | 7.2
stawka | B21, B22, B23, B24 | abonamentowa | | okres=1 | 15,00 | zł/m-c | 7.2

stawka | C21 | sieciowa_stala | | | 26,03 | zł/kW/m-c | 7.3
stawka | C22a, C22b | sieciowa_stala | | | 27,85 | zł/kW/m-c | 7.3
stawka | C23, C24 | sieciowa_stala | | | 29,79 | zł/kW/m-c | 7.3
stawka | C21 | sieciowa_zmienna | | | 0,2164 | zł/kWh | 7.3
stawka | C22a | sieciowa_zmienna | szczyt | | 0,2799 | zł/kWh | 7.3
stawka | C22a | sieciowa_zmienna | pozaszczyt | | 0,1871 | zł/kWh | 7.3
stawka | C22b | sieciowa_zmienna | dzien | | 0,2593 | zł/kWh | 7.3
stawka | C22b | sieciowa_zmienna | noc | | 0,0868 | zł/kWh | 7.3
stawka | C23 | sieciowa_zmienna | przedpoludnie | | 0,2369 | zł/kWh | 7.3
stawka | C23 | sieciowa_zmienna | popoludnie | | 0,3478 | zł/kWh | 7.3
stawka | C23 | sieciowa_zmienna | pozostale | | 0,0847 | zł/kWh | 7.3
stawka | C24 | sieciowa_zmienna | przedpoludnie | | 0,2369 | zł/kWh | 7.3
stawka | C24 | sieciowa_zmienna | popoludnie | | 0,4119 | zł/kWh | 7.3
stawka | C24 | sieciowa_zmienna | pozostale | | 0,0847 | zł/kWh | 7.3
stawka | C24 | sieciowa_zmienna | dolina | | 0,0488 | zł/kWh | 7.3
stawka | C21, C22a, C22b, C23, C24 | abonamentowa | | | 9,50 | zł/m-c | 7.3

stawka | C11 | sieciowa_stala | | | 6,54 | zł/kW/m-c | 7.4
stawka | C12a, C12b, C12n, C12w | sieciowa_stala | | | 7,43 | zł/kW/m-c | 7.4
stawka | C11 | sieciowa_zmienna | | | 0,2568 | zł/kWh | 7.4
stawka | C12a | sieciowa_zmienna | szczyt | | 0,3173 | zł/kWh | 7.4
stawka | C12a | sieciowa_zmienna | pozaszczyt | | 0,1855 | zł/kWh | 7.4
stawka | C12b | sieciowa_zmienna | dzien | | 0,3347 | zł/kWh | 7.4
stawka | C12b | sieciowa_zmienna | noc | | 0,0864 | zł/kWh | 7.4
stawka | C12n | sieciowa_zmienna | dzien | | 0,2653 | zł/kWh | 7.4
stawka | C12n | sieciowa_zmienna | noc | | 0,0358 | zł/kWh | 7.4
stawka | C12w | sieciowa_zmienna | dzien | | 0,3916 | zł/kWh | 7.4
stawka | C12w | sieciowa_zmienna | noc | | 0,0949 | zł/kWh | 7.4
stawka | C11, C12a, C12b, C12n, C12w | abonamentowa | | okres=1 | 4,50 | zł/m-c | 7.4
stawka | C11, C12a, C12b, C12n, C12w | abonamentowa | | okres=2 | 2,25 | zł/m-c | 7.4
stawka | C11, C12a, C12b, C12n, C12w | abonamentowa | | okres=6 | 0,75 | zł/m-c | 7.4

stawka | C11o | sieciowa_stala | | | 10,96 | zł/kW/m-c | 7.5
stawka | C11o | sieciowa_zmienna | | | 0,1558 | zł/kWh | 7.5
stawka | C11o | abonamentowa | | okres=1 | 4,50 | zł/m-c | 7.5
stawka | C11o | abonamentowa | | okres=2 | 2,25 | zł/m-c | 7.5

stawka | B11em | sieciowa_stala | | sm<=0,1 | 2530,00 | zł/MW/m-c | 7.6
stawka | B11em | sieciowa_stala | | sm>0,1 | 10120,00 | zł/MW/m-c | 7.6
stawka | B11em | sieciowa_zmienna | | sm<=0,1 | 147,52 | zł/MWh | 7.6
stawka | B11em | sieciowa_zmienna | | sm>0,1 | 110,64 | zł/MWh | 7.6
stawka | B21em | sieciowa_stala | | sm<=0,1 | 4607,50 | zł/MW/m-c | 7.6
stawka | B21em | sieciowa_stala | | sm>0,1 | 18430,00 | zł/MW/m-c | 7.6
stawka | B21em | sieciowa_zmienna | | sm<=0,1 | 128,92 | zł/MWh | 7.6
stawka | B21em | sieciowa_zmienna | | sm>0,1 | 96,69 | zł/MWh | 7.6
stawka | C21em | sieciowa_stala | | sm<=0,1 | 6,51 | zł/kW/m-c | 7.6
stawka | C21em | sieciowa_stala | | sm>0,1 | 26,03 | zł/kW/m-c | 7.6
stawka | C21em | sieciowa_zmienna | | sm<=0,1 | 0,4328 | zł/kWh | 7.6
stawka | C21em | sieciowa_zmienna | | sm>0,1 | 0,3246 | zł/kWh | 7.6
stawka | C11em | sieciowa_stala | | sm<=0,1 | 1,64 | zł/kW/m-c | 7.6
stawka | C11em | sieciowa_stala | | sm>0,1 | 6,54 | zł/kW/m-c | 7.6
stawka | C11em | sieciowa_zmienna | | sm<=0,1 | 0,5136 | zł/kWh | 7.6
stawka | C11em | sieciowa_zmienna | | sm>0,1 | 0,3852 | zł/kWh | 7.6
stawka | B11em | abonamentowa | | | 15,00 | zł/m-c | 7.6
stawka | B21em | abonamentowa | | okres=dekada | 45,00 | zł/m-c | 7.6
stawka | B21em | abonamentowa | | okres=1 | 15,00 | zł/m-c | 7.6
stawka | C21em | abonamentowa | | | 9,50 | zł/m-c | 7.6
stawka | C11em | abonamentowa | | okres=1 | 4,50 | zł/m-c | 7.6
stawka | C11em | abonamentowa | | okres=2 | 2,25 | zł/m-c | 7.6
stawka | C11em | abonamentowa | | okres=6 | 0,75 | zł/m-c | 7.6

stawka | R | sieciowa_stala | | | 6,12 | zł/kW/m-c | 7.7
stawka | R | sieciowa_zmienna | | | 0,3884 | zł/kWh | 7.7
stawka | R | abonamentowa | | | brak | | 3.1.10
stawka | C11s | sieciowa_stala | | | 6,54 | zł/kW/m-c | 7.8
stawka | C11s | sieciowa_zmienna | | | 0,2054 | zł/kWh | 7.8
stawka | C11s | abonamentowa | | okres=1 | 4,50 | zł/m-c | 7.8
stawka | C11s | abonamentowa | | okres=2 | 2,25 | zł/m-c | 7.8
stawka | C11s | abonamentowa | | okres=6 | 0,75 | zł/m-c | 7.8

stawka | G11 | sieciowa_stala | | fazy=1 | 5,50 | zł/m-c | 7.9
stawka | G11 | sieciowa_stala | | fazy=3 | 9,98 | zł/m-c | 7.9
stawka | G12, G12n | sieciowa_stala | | fazy=1 | 8,50 | zł/m-c | 7.9
stawka | G12, G12n | sieciowa_stala | | fazy=3 | 14,40 | zł/m-c | 7.9
stawka | G12as | sieciowa_stala | | fazy=1 | 11,00 | zł/m-c | 7.9
stawka | G12as | sieciowa_stala | | fazy=3 | 19,96 | zł/m-c | 7.9
stawka | G12w | sieciowa_stala | | fazy=1 | 9,15 | zł/m-c | 7.9
stawka | G12w | sieciowa_stala | | fazy=3 | 14,98 | zł/m-c | 7.9
stawka | G12e | sieciowa_stala | | | 29,96 | zł/m-c | 7.9
stawka | G11 | sieciowa_zmienna | | | 0,3469 | zł/kWh | 7.9
stawka | G12 | sieciowa_zmienna | dzien | | 0,4014 | zł/kWh | 7.9
stawka | G12 | sieciowa_zmienna | noc | | 0,0765 | zł/kWh | 7.9
stawka | G12as | sieciowa_zmienna | dzien | | 0,3469 | zł/kWh | 7.9
stawka | G12as | sieciowa_zmienna | noc | | 0,3469 | zł/kWh | 7.9
stawka | G12as | sieciowa_zmienna | noc | zuzycie=ponad_baze | 0,0489 | zł/kWh | 7.9
stawka | G12n | sieciowa_zmienna | dzien | | 0,3470 | zł/kWh | 7.9
stawka | G12n | sieciowa_zmienna | noc | | 0,0347 | zł/kWh | 7.9
stawka | G12w | sieciowa_zmienna | dzien | | 0,4276 | zł/kWh | 7.9
stawka | G12w | sieciowa_zmienna | noc | | 0,0845 | zł/kWh | 7.9
stawka | G12e | sieciowa_zmienna | dzien | | 0,3851 | zł/kWh | 7.9
stawka | G12e | sieciowa_zmienna | noc | | 0,0349 | zł/kWh | 7.9
stawka | G11, G12, G12as, G12n, G12w | abonamentowa | | okres=1 | 4,50 | zł/m-c | 7.9
stawka | G11, G12, G12as, G12n, G12w | abonamentowa | | okres=2 | 2,25 | zł/m-c | 7.9
stawka | G11, G12, G12as, G12n, G12w | abonamentowa | | okres=6 | 0,75 | zł/m-c | 7.9
stawka | G12e | abonamentowa | | | 4,50 | zł/m-c | 7.9

stawka | A23, A24, B11, B11em, B21, B22, B23, B24, B21em | jakosciowa | | | 33,06 | zł/MWh | 7.10.1, taryfa PSE | | 2026-01-31 | P
stawka | A23, A24, B11, B11em, B21, B22, B23, B24, B21em | jakosciowa | | | 33,16 | zł/MWh | 7.1, 7.2, 7.6 | 2026-02-01
stawka | C21, C22a, C22b, C23, C24, C21em, C11, C12a, C12b, C12n, C12w, C11em, C11o, C11s, R, G11, G12, G12as, G12n, G12w, G12e | jakosciowa | | | 0,0331 | zł/kWh | 7.10.1, taryfa PSE | | 2026-01-31 | P
stawka | C21, C22a, C22b, C23, C24, C21em, C11, C12a, C12b, C12n, C12w, C11em, C11o, C11s, R, G11, G12, G12as, G12n, G12w, G12e | jakosciowa | | | 0,0332 | zł/kWh | 7.3-7.9 | 2026-02-01
stawka | A23, A24 | jakosciowa | | odbiorca=specjalny | nieznana | | 3.1.2b | | | | Dla odbiorców specjalnych wynika ona z taryfy PSE.
stawka | | przejsciowa | | | brak | | 3.1.3

rodzaj | kod | warunek | wartosc | jednostka | od | do | podstawa
stawka | oze | | 7,30 | zł/MWh | 2026-01-01 | 2026-12-31 | 7.11
stawka | kogeneracyjna | | 3,00 | zł/MWh | 2026-01-01 | 2026-12-31 | 7.12
stawka | mocowa | | 0,2194 | zł/kWh | 2026-01-01 | 2026-12-31 | 7.13
stawka | mocowa | zuzycie_roczne<500 | 4,29 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.13
stawka | mocowa | zuzycie_roczne>=500; zuzycie_roczne<=1200 | 10,31 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.13
stawka | mocowa | zuzycie_roczne>1200; zuzycie_roczne<=2800 | 17,18 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.13
stawka | mocowa | zuzycie_roczne>2800 | 24,05 | zł/m-c | 2026-01-01 | 2026-12-31 | 7.13

rodzaj | grupa | kod | warunek | wartosc | jednostka | podstawa
regula | R | mocowa_ryczalt | | tak | | 3.1.6
regula | R | syrena | | 1 | kWh | 3.1.7
regula | | przedplata | | 0,50 | | 3.1.13
regula | | zmniejszenie_mocy | | 0,10 | | 3.2.7
regula | | ulga_przemyslowa | branza=a | 0,15 | | 3.1.16, 3.1.21
regula | | ulga_przemyslowa | branza=b | 0,25 | | 3.1.16, 3.1.21
regula | | klaster | klaster_udzial<=0,6 | 1 | | 3.1.50
regula | | klaster | klaster_udzial>0,6; klaster_udzial<=0,7 | 0,95 | | 3.1.50
regula | | klaster | klaster_udzial>0,7; klaster_udzial<=0,8 | 0,90 | | 3.1.50
regula | | klaster | klaster_udzial>0,8; klaster_udzial<=0,9 | 0,85 | | 3.1.50
regula | | klaster | klaster_udzial>0,9; klaster_udzial<1 | 0,80 | | 3.1.50
regula | | klaster | klaster_udzial=1 | 0,75 | | 3.1.50
regula | A23, A24, B21, B22, B23, B24, B21em, C21, C22a, C22b, C23, C24, C21em | kontrola_mocy | | tak | | 3.2.16
regula | C11, C12a, C12b, C12n, C12w, C11em, C11o, C11s | kontrola_mocy | moc>=16 | tak | | 3.2.16

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przekroczenie_liczba | | 10 | | 3.2.11a
regula | przekroczenie_maks | | 10 | | 3.2.11b
regula | przekroczenie_zwolnienie | | tak | | 3.2.17
regula | bierna_metoda | | wzor | | 3.4.6
regula | tgfi0 | | 0,4 | | 3.4.4
regula | tgfi0_min | | 0,2 | | 3.4.4
regula | bierna_cala | | tak | | 3.4.8
regula | bierna_krotnosc | napiecie=WN | 0,50 | | 3.4.9
regula | bierna_krotnosc | napiecie=SN | 1,00 | | 3.4.9
regula | bierna_krotnosc | napiecie=nN | 3,00 | | 3.4.9
regula | bierna_zwolnienie | | tak | | 3.4.13, 3.4.14
regula | magazyn | | tak | | 3.1.39
regula | linia_bezposrednia | | 0,5 | | 3.1.52
regula | bonifikata_prog | | 0,10 | | 3.5.1
regula | bonifikata_godzina | | 15 | zł/h | 3.5.1
regula | bonifikata_przerwa | napiecie=nN | 10 | | 3.5.3a
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | 3.5.3b
regula | wynagrodzenie | rok=2024 | 8181,72 | zł | 3.5.5
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=II/III/IV/VI | tak | | 4.1
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | 4.1
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | 4.2
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | 4.2
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | 4.2
regula | przylaczenie_udzial | obiekt=odbiorca; napiecie=SN/WN | 0,25 | | 4.3
regula | przylaczenie_udzial | obiekt=stacja_ladowania; napiecie=SN/WN | 0,0625 | | 4.3.a
regula | przylaczenie_udzial | obiekt=magazyn | 0,5 | | 4.3.b
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | 4.14
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=napowietrzne | 15,84 | zł/kW | 4.5
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=kablowe | 92,02 | zł/kW | 4.5
regula | przylaczenie_stawka | obiekt=odbiorca; przylacze=istniejace; grupa_przylaczeniowa=VI | 10,30 | zł/kW | 4.5
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=napowietrzne | 32,30 | zł/m | 4.6
regula | przylaczenie_metr | obiekt=odbiorca; przylacze=kablowe | 43,73 | zł/m | 4.6
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=napowietrzne | 3,97 | zł/kW | 4.5.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=kablowe | 23,01 | zł/kW | 4.5.a
regula | przylaczenie_stawka | obiekt=stacja_ladowania; przylacze=istniejace; grupa_przylaczeniowa=VI | 2,59 | zł/kW | 4.5.a
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=napowietrzne | 8,08 | zł/m | 4.6.a
regula | przylaczenie_metr | obiekt=stacja_ladowania; przylacze=kablowe | 10,95 | zł/m | 4.6.a
regula | przylaczenie_dlugosc | | 200 | m | 4.6
regula | przylaczenie_zwiekszenie | napiecie=SN/WN | tak | | 4.4
regula | przylaczenie_zwiekszenie | napiecie=nN | tak | | 4.7
regula | przebudowa | | naklady | | 4.8-4.10
regula | jeden_dojazd | | 32,92 | zł | 5.2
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
bonifikata | 3.5.5.1 | | 50 | dzielnik | 3.5.5 | Nieprzyjęte zgłoszenie lub reklamacja
bonifikata | 3.5.5.2 | | 15 | dzielnik | 3.5.5 | Zwłoka w usunięciu zakłóceń
bonifikata | 3.5.5.3 | | 50 | dzielnik | 3.5.5 | Odmowa podania terminu wznowienia dostaw
bonifikata | 3.5.5.4 | | 50 | dzielnik | 3.5.5 | Brak zapowiedzi planowanej przerwy, do 1 kV
bonifikata | 3.5.5.5 | | 10 | dzielnik | 3.5.5 | Brak zapowiedzi planowanej przerwy, ponad 1 kV
bonifikata | 3.5.5.6 | | 15 | dzielnik | 3.5.5 | Brak zapowiedzi zmiany nastaw zabezpieczeń, ponad 1 kV
bonifikata | 3.5.5.7 | | 15 | dzielnik | 3.5.5 | Brak zapowiedzi dostosowania instalacji, do 1 kV
bonifikata | 3.5.5.8 | | 10 | dzielnik | 3.5.5 | Brak zapowiedzi dostosowania instalacji, ponad 1 kV
bonifikata | 3.5.5.9 | | 15 | dzielnik | 3.5.5 | Odmowa zabezpieczenia prac przy sieci
bonifikata | 3.5.5.10 | | 50 | dzielnik | 3.5.5 | Brak informacji o rozliczeniach i taryfach
bonifikata | 3.5.5.11 | | 250 | dzielnik/dzień | 3.5.5 | Spóźniona odpowiedź na wniosek lub reklamację
bonifikata | 3.5.5.12 | | 250 | dzielnik/dzień | 3.5.5 | Spóźnione sprawdzenie licznika
bonifikata | 3.5.5.13 | | 15 | dzielnik | 3.5.5 | Uniemożliwienie dodatkowej ekspertyzy
usluga | 5.1.1a | | 119,33 | zł | 5.1 | Przerwanie i wznowienie dostaw, nN
usluga | 5.1.1b | | 178,97 | zł | 5.1 | Przerwanie i wznowienie dostaw, SN
usluga | 5.1.1c | | 223,73 | zł | 5.1 | Przerwanie i wznowienie dostaw, WN
usluga | 5.1.2a | zwolnienie=nie | 119,33 | zł | 5.1 | Sprawdzenie pomiaru, układ bezpośredni
usluga | 5.1.2b | zwolnienie=nie | 178,97 | zł | 5.1 | Sprawdzenie pomiaru, układ półpośredni
usluga | 5.1.2c | zwolnienie=nie | 253,52 | zł | 5.1 | Sprawdzenie pomiaru, układ pośredni
usluga | 5.1.3a | zwolnienie=nie | 169,99 | zł | 5.1 | Badanie licznika u operatora, z demontażem
usluga | 5.1.3a | zwolnienie=nie | 74,57 | zł dodatkowo | 5.1
usluga | 5.1.3b | zwolnienie=nie | 74,57 | zł | 5.1 | Badanie licznika na zewnątrz, z demontażem
usluga | 5.1.3b | zwolnienie=nie | 1 | × koszt | 5.1
usluga | 5.1.4 | zwolnienie=nie | 1 | × koszt | 5.1 | Dodatkowa ekspertyza licznika
usluga | 5.1.5 | zwolnienie=nie | 149,15 | zł | 5.1 | Przeniesienie licznika
usluga | 5.1.6 | | 74,57 | zł/h | 5.1 | Nadzór nad obcym wykonawcą
usluga | 5.1.7a | | 328,09 | zł | 5.1 | Przygotowanie miejsca pracy, nN
usluga | 5.1.7b | | 477,20 | zł | 5.1 | Przygotowanie miejsca pracy, SN
usluga | 5.1.7c | | 671,17 | zł | 5.1 | Przygotowanie miejsca pracy, WN
usluga | 5.1.8a | | 41,67 | zł | 5.1 | Pierwsza plomba
usluga | 5.1.8b | | 8,74 | zł/następną | 5.1 | Następna plomba
usluga | 5.1.9 | zwolnienie=nie | 160,88 | zł | 5.1 | Pomiar jakości energii
oplata | 2.3.20a | | 119,33 | zł | 2.3.20 | Wznowienie wstrzymanych dostaw, nN
oplata | 2.3.20b | | 178,97 | zł | 2.3.20 | Wznowienie wstrzymanych dostaw, SN
oplata | 2.3.20c | | 223,73 | zł | 2.3.20 | Wznowienie wstrzymanych dostaw, WN
oplata | 6.7.1 | | 74,57 | zł | 6.7 | Wymiana uszkodzonego licznika
oplata | 6.7.1 | | 1 | × koszt | 6.7
oplata | 6.7.2a | | 174,63 | zł | 6.7 | Kontrola i nowe plomby, układ bezpośredni
oplata | 6.7.2b | | 218,34 | zł | 6.7 | Kontrola i nowe plomby, układ półpośredni
oplata | 6.7.2c | | 291,12 | zł | 6.7 | Kontrola i nowe plomby, układ pośredni
oplata | 6.7.3 | | 169,99 | zł | 6.7 | Ponowna legalizacja, z demontażem
oplata | 6.7.3 | | 74,57 | zł dodatkowo | 6.7
oplata | 6.7.4 | | 1,5 | × moc × stawka stała | 6.7 | Nowa plomba na wskaźniku mocy
`;
