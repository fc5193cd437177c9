/** The rules that the tariffs of 2023 and 2026 repeat from the regulations and statutes, for tables that leave them out. */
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
regula | przekroczenie_zwolnienie | | tak | | rozporządzenie taryfowe
regula | bierna_zwolnienie | | tak | | rozporządzenie taryfowe
regula | magazyn | | tak | | rozporządzenie taryfowe
regula | linia_bezposrednia | | 0,5 | | rozporządzenie taryfowe
regula | bonifikata_prog | | 0,10 | | rozporządzenie taryfowe
regula | bonifikata_przerwa | napiecie=nN | 10 | | rozporządzenie taryfowe
regula | bonifikata_przerwa | napiecie=SN/WN | 5 | | rozporządzenie taryfowe
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=I/II/III/IV/VI | tak | | rozporządzenie systemowe
regula | grupa_przylaczeniowa | grupa_przylaczeniowa=V; moc<=40 | tak | | rozporządzenie systemowe
regula | przylaczenie_udzial | obiekt=zrodlo/siec | 1 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=oze; moc<=5000 | 0,5 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=oze; moc>5000 | 1 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=kogeneracja; moc<1000 | 0,5 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=kogeneracja; moc>=1000 | 1 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=mikroinstalacja | 0 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=odbiorca; napiecie=SN/WN | 0,25 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=stacja_ladowania; napiecie=SN/WN | 0,0625 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=magazyn | 0,5 | | Prawo energetyczne
regula | przylaczenie_udzial | obiekt=rezerwowe | 1 | | rozporządzenie taryfowe
regula | przylaczenie_dlugosc | | 200 | m | rozporządzenie taryfowe
regula | przylaczenie_zwiekszenie | | tak | | rozporządzenie taryfowe
regula | przebudowa | | naklady | | rozporządzenie taryfowe
regula | nielegalny_krotnosc | pobor=bez_umowy | 5 | | rozporządzenie taryfowe
regula | nielegalny_krotnosc | pobor<>bez_umowy; udowodniony=tak | 2 | | rozporządzenie taryfowe
regula | nielegalny_krotnosc | pobor=pominiecie | 2 | | rozporządzenie taryfowe
regula | nielegalny_krotnosc | pobor=ingerencja | 2 | | rozporządzenie taryfowe

rodzaj | kod | warunek | wartosc | jednostka | podstawa | opis
bonifikata | 1 | | 50 | dzielnik | rozporządzenie taryfowe | Nieprzyjęte zgłoszenie lub reklamacja
bonifikata | 2 | | 15 | dzielnik | rozporządzenie taryfowe | Zwłoka w usunięciu zakłóceń
bonifikata | 3 | | 50 | dzielnik | rozporządzenie taryfowe | Odmowa podania terminu wznowienia dostaw
bonifikata | 4 | | 50 | dzielnik | rozporządzenie taryfowe | Brak zapowiedzi planowanej przerwy, do 1 kV
bonifikata | 5 | | 10 | dzielnik | rozporządzenie taryfowe | Brak zapowiedzi planowanej przerwy, ponad 1 kV
bonifikata | 6 | | 15 | dzielnik | rozporządzenie taryfowe | Brak zapowiedzi zmiany nastaw zabezpieczeń, ponad 1 kV
bonifikata | 7 | | 15 | dzielnik | rozporządzenie taryfowe | Brak zapowiedzi dostosowania instalacji, do 1 kV
bonifikata | 8 | | 10 | dzielnik | rozporządzenie taryfowe | Brak zapowiedzi dostosowania instalacji, ponad 1 kV
bonifikata | 9 | | 15 | dzielnik | rozporządzenie taryfowe | Odmowa zabezpieczenia prac przy sieci
bonifikata | 10 | | 50 | dzielnik | rozporządzenie taryfowe | Brak informacji o rozliczeniach i taryfach
bonifikata | 11 | | 250 | dzielnik/dzień | rozporządzenie taryfowe | Spóźniona odpowiedź na wniosek lub reklamację
bonifikata | 12 | | 250 | dzielnik/dzień | rozporządzenie taryfowe | Spóźnione sprawdzenie licznika
bonifikata | 13 | | 15 | dzielnik | rozporządzenie taryfowe | Uniemożliwienie dodatkowej ekspertyzy
`;
