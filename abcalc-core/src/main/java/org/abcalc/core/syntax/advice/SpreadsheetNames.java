package org.abcalc.core.syntax.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.abcalc.core.error.Message;
import org.abcalc.core.name.Names;
import org.jspecify.annotations.Nullable;

/** What German, French and Spanish spreadsheets call the common functions. */
public final class SpreadsheetNames {
    /** Each line has our function, which takes the same arguments, and then its other names. */
    private static final String NAMES = """
            IF WENN SI
            Ifs WENNS SI.CONDITIONS SI.CONJUNTO
            IfError WENNFEHLER SIERREUR SI.ERROR
            IfNA WENNNV SI.NON.DISP SI.ND
            IsNA ISTNV ESTNA ESNOD
            NA NV NOD
            And UND ET Y
            Or ODER OU O
            NOT NICHT NON NO
            Choose WAHL CHOISIR ELEGIR
            IsBlank ISTLEER ESTVIDE ESBLANCO
            IsNumber ISTZAHL ESTNUM ESNUMERO
            IsText ISTTEXT ESTTEXTE ESTEXTO
            IsError ISTFEHLER ESTERREUR ESERROR
            Sum SUMME SOMME SUMA
            SumIf SUMMEWENN SOMME.SI SUMAR.SI
            SumIfs SUMMEWENNS SOMME.SI.ENS SUMAR.SI.CONJUNTO
            SumProduct SUMMENPRODUKT SOMMEPROD SUMAPRODUCTO
            Product PRODUKT PRODUIT PRODUCTO
            Average MITTELWERT MOYENNE PROMEDIO
            AverageIf MITTELWERTWENN MOYENNE.SI PROMEDIO.SI
            AverageIfs MITTELWERTWENNS MOYENNE.SI.ENS PROMEDIO.SI.CONJUNTO
            MinIfs MINWENNS MIN.SI.ENS MIN.SI.CONJUNTO
            MaxIfs MAXWENNS MAX.SI.ENS MAX.SI.CONJUNTO
            Median MEDIANE MEDIANA
            StDev STABW ECARTYPE DESVEST
            Count ANZAHL NB CONTAR
            CountA ANZAHL2 NBVAL CONTARA
            CountBlank ANZAHLLEEREZELLEN NB.VIDE CONTAR.BLANCO
            CountIf ZÄHLENWENN NB.SI CONTAR.SI
            CountIfs ZÄHLENWENNS NB.SI.ENS CONTAR.SI.CONJUNTO
            Large KGRÖSSTE GRANDE.VALEUR K.ESIMO.MAYOR
            Small KKLEINSTE PETITE.VALEUR K.ESIMO.MENOR
            Round RUNDEN ARRONDI REDONDEAR
            RoundUp AUFRUNDEN ARRONDI.SUP REDONDEAR.MAS
            RoundDown ABRUNDEN ARRONDI.INF REDONDEAR.MENOS
            MRound VRUNDEN ARRONDI.AU.MULTIPLE REDOND.MULT
            Int GANZZAHL ENT ENTERO
            Trunc KÜRZEN TRONQUE TRUNCAR
            Mod REST RESIDUO RESTO
            Sqrt WURZEL RACINE RAIZ
            Pow POTENZ PUISSANCE POTENCIA
            Sin SENO
            Rand ZUFALLSZAHL ALEA ALEATORIO
            RandBetween ZUFALLSBEREICH ALEA.ENTRE.BORNES ALEATORIO.ENTRE
            VLookup SVERWEIS RECHERCHEV BUSCARV
            HLookup WVERWEIS RECHERCHEH BUSCARH
            XLookup XVERWEIS RECHERCHEX BUSCARX
            Lookup VERWEIS RECHERCHE BUSCAR
            XMatch XVERGLEICH EQUIVX COINCIDIRX
            Match VERGLEICH EQUIV COINCIDIR
            Index INDICE
            Transpose MTRANS TRANSPONER
            Left LINKS GAUCHE IZQUIERDA
            Right RECHTS DROITE DERECHA
            Mid TEIL STXT EXTRAE
            Length LÄNGE NBCAR LARGO
            Upper GROSS MAJUSCULE MAYUSC
            Lower KLEIN MINUSCULE MINUSC
            Trim GLÄTTEN SUPPRESPACE ESPACIOS
            Find FINDEN TROUVE ENCONTRAR
            Search SUCHEN CHERCHE HALLAR
            Substitute WECHSELN SUBSTITUE SUSTITUIR
            Concatenate VERKETTEN CONCATENER CONCATENAR
            TextJoin TEXTVERKETTEN JOINDRE.TEXTE UNIRCADENAS
            TextBefore TEXTVOR TEXTE.AVANT TEXTOANTES
            TextAfter TEXTNACH TEXTE.APRES TEXTODESPUES
            Clean SÄUBERN EPURAGE LIMPIAR
            Text TEXTE TEXTO
            Value WERT CNUM VALOR
            Today HEUTE HOY
            Now JETZT MAINTENANT AHORA
            Date DATUM FECHA
            Year JAHR ANNEE AÑO
            Month MONAT MOIS MES
            Day TAG JOUR DIA
            Hour STUNDE HEURE HORA
            Weekday WOCHENTAG JOURSEM DIASEM
            EDate EDATUM MOIS.DECALER FECHA.MES
            EOMonth MONATSENDE FIN.MOIS FIN.MES
            NetworkDays NETTOARBEITSTAGE NB.JOURS.OUVRES DIAS.LAB
            Workday ARBEITSTAG SERIE.JOUR.OUVRE DIA.LAB
            Pmt RMZ VPM PAGO
            PV BW VA
            FV ZW VC VF
            Rate ZINS TAUX TASA
            NPV NBW VAN VNA
            IRR IKV TRI TIR
            """;

    /** In small letters, these are more likely a function of the host's that is missing, or a variable. */
    private static final Set<String> ONLY_IN_CAPITALS = Set.of("gross", "rest", "tag", "links", "no", "y", "o");

    private static final Map<String, String> OURS = new HashMap<>();

    static {
        NAMES.lines().map(line -> List.of(line.split(" ", -1))).forEach(SpreadsheetNames::add);
    }

    private SpreadsheetNames() {}

    private static void add(List<String> names) {
        names.subList(1, names.size()).forEach(name -> OURS.put(Names.key(name), names.get(0)));
    }

    /** Returns the advice for a name as it is written, given a test of which of our functions are available. */
    public static ForeignNames.@Nullable Advice of(String name, Predicate<String> isAvailable) {
        String key = Names.key(name);
        String ours = OURS.get(key);
        if (ours == null || (ONLY_IN_CAPITALS.contains(key) && !name.equals(name.toUpperCase(Locale.ROOT)))) {
            return null;
        }
        if (!ours.equals("IF") && !ours.equals("NOT") && !isAvailable.test(ours)) {
            return ForeignNames.ofFunction(Names.key(ours));
        }
        return new ForeignNames.Advice(Message.of("advice.english-function").with("function", ours), ours);
    }
}
