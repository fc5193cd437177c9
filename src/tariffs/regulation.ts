/** The rules that the tariffs of 2023 and 2026 repeat from the regulation, for tables that leave them out. */
export const regulation = `
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przedplata | | 0,50 | | rozporządzenie taryfowe
regula | zmniejszenie_mocy | | 0,10 | | rozporządzenie taryfowe
regula | udzial_zmiennej | cel=straz | 0,80 | | rozporządzenie taryfowe
regula | mnoznik_stalej | sm<=0,1 | 0,25 | | rozporządzenie taryfowe
regula | mnoznik_stalej | sm>0,1 | 1 | | rozporządzenie taryfowe
regula | mnoznik_zmiennej | sm<=0,1 | 2 | | rozporządzenie taryfowe
regula | mnoznik_zmiennej | sm>0,1 | 1,5 | | rozporządzenie taryfowe
regula | syrena | | 1 | kWh | rozporządzenie taryfowe
regula | mocowa_ryczalt | cel=bez_licznika | tak | | rozporządzenie taryfowe
regula | ulga_przemyslowa | intensywnosc<0,03 | 1 | | ustawa o OZE
regula | ulga_przemyslowa | intensywnosc>=0,03; intensywnosc<=0,2 | 0,80 | | ustawa o OZE
regula | ulga_przemyslowa | intensywnosc>0,2; intensywnosc<=0,4 | 0,60 | | ustawa o OZE
regula | ulga_przemyslowa | intensywnosc>0,4 | 0,15 | | ustawa o OZE
regula | ulga_przemyslowa | branza=a | 0,15 | | ustawa o OZE
regula | ulga_przemyslowa | branza=b | 0,25 | | ustawa o OZE
regula | klaster | klaster_udzial<=0,6 | 1 | | ustawa o OZE
regula | klaster | klaster_udzial>0,6; klaster_udzial<=0,7 | 0,95 | | ustawa o OZE
regula | klaster | klaster_udzial>0,7; klaster_udzial<=0,8 | 0,90 | | ustawa o OZE
regula | klaster | klaster_udzial>0,8; klaster_udzial<=0,9 | 0,85 | | ustawa o OZE
regula | klaster | klaster_udzial>0,9; klaster_udzial<1 | 0,80 | | ustawa o OZE
regula | klaster | klaster_udzial=1 | 0,75 | | ustawa o OZE
regula | kontrola_mocy | cel=dzialalnosc/ladowanie; moc>40 | tak | | rozporządzenie taryfowe

# The chapters beyond the periodic bill.
rodzaj | kod | warunek | wartosc | jednostka | podstawa
regula | przekroczenie_liczba | | 10 | | rozporządzenie taryfowe
regula | przekroczenie_maks | | 10 | | rozporządzenie taryfowe
regula | bierna_metoda | | wzor | | rozporządzenie taryfowe
regula | tgfi0 | | 0,4 | | rozporządzenie taryfowe
regula | tgfi0_min | | 0,2 | | rozporządzenie taryfowe
regula | bierna_cala | | tak | | rozporządzenie taryfowe
`;
