import { describe, expect, it } from 'vitest';
import { FLAVOURS, defaultLeader, formatMessage, overwrite, parseField } from '../record/index.ts';
import { validateRecord } from '../validate/index.ts';
import { loadSpecification } from './index.ts';

// The example fields of the National Library's guidance "MARC 21: Věcné údaje".
const SUBJECT_EXAMPLES = [
  '043 ## $an-us---$ae-fr---$aa-ja---',
  '043 ## $ae-xr---$ae-gr---',
  '043 ## $ae-xr---$be-xr-ol$2czenas',
  '043 ## $ae-xr---$be-xr-mr$be-xr-sl$2czenas',
  '072 #7 $a60$xBiotechnologie. Genetické inženýrství$2Konspekt',
  '072 #7 $a791$xFilm. Cirkus. Lidová zábava$2Konspekt',
  '080 ## $a75.036/.038$2MRF',
  '080 ## $a712.3/.7$2MRF',
  '080 ## $a66.098$2MRF',
  '080 ## $a(437.3)$2MRF',
  '080 ## $a(083.824)$2MRF',
  '080 ## $a(084.12)$2MRF',
  '080 ## $a551.1/.4$2MRF-sel',
  '080 ## $a159.9.07$2MRF-sel',
  '080 ## $a811.135$2MRF-sel',
  '600 17 $aNovák, Pavel,$d1945-$2czenas',
  '600 37 $aHabsburkové (rod)$2czenas',
  '600 07 $aJan Pavel$bII.,$cpapež,$d1920-$2czenas',
  '600 07 $aKarel$bI. Franz Josef,$crakouský císař,$d1887-1922$2czenas',
  '600 07 $aKarel$bIV.,$cčeský král a římský císař,$d1316-1378$2czenas',
  '600 17 $aMasaryk, Tomáš Garrigue,$d1850-1937$2czenas',
  '600 17 $aGašparíková-Horáková, Anna,$d1896-1987$2czenas',
  '600 17 $aTolkien, J. R. R.$q(John Ronald Reuel),$d1892-1973$2czenas',
  '600 37 $aMasarykovi (rodina)$2czenas',
  '600 17 $aKafka, Franz,$d1883-1924.$tIn der Strafkolonie$2czenas',
  '600 17 $aShakespeare, William,$d1564-1616.$tKing Lear$2czenas',
  '600 17 $aHavel, Václav,$d1936-$tDopisy Olze$2czenas',
  '610 17 $aKarlovy Vary (Česko : okres).$bOkresní úřad$2czenas',
  '610 17 $aČesko.$bAgentura vojenských informací a služeb.$bOdbor redakcí a veřejných informací$2czenas',
  '610 17 $aČesko (Československo).$bVláda (8.1.1969-29.9.1969)$2czenas',
  '610 17 $aČesko.$bVěznice Praha-Pankrác$2czenas',
  '610 17 $aČesko.$bZemský sněm$2czenas',
  '610 27 $aKarlštejn (hrad)$2czenas',
  '610 27 $aBuchenwald (koncentrační tábor)$2czenas',
  '610 27 $aKarmína (hudební skupina)$2czenas',
  '610 27 $aKlášter kartuziánů (Dolany, Olomouc, Česko)$2czenas',
  '610 27 $aZákladní škola (Horka nad Moravou, Česko).$bPobočka Skrbeň$2czenas',
  '610 27 $aZákladní škola Otokara Březiny (Jaroměřice nad Rokytnou, Česko)$2czenas',
  '610 27 $aZákladní škola v ulici Matice školské (České Budějovice, Česko)$2czenas',
  '610 27 $aČeskobratrská církev evangelická.$bČesko-německá pracovní skupina$2czenas',
  '610 27 $aNigel Phillips Rare Books$2czenas',
  '610 27 $aAntiquariat Marcus Haucke (Berlín, Německo)$2czenas',
  '610 27 $aH.P. Kraus (firma)$2czenas',
  '610 27 $aKatolická církev.$bČeská biskupská konference.$tSmířené sousedství v srdci Evropy$2czenas',
  '610 27 $aKatolická církev.$bRakouská biskupská konference.$tVersöhnte Nachbarschaft im Herzen Europas$2czenas',
  '610 27 $aKatolická církev.$bArcidiecéze pražská.$bKatolický sjezd$n(1. :$d1895 :$cPříbram, Česko)$2czenas',
  '610 27 $aKatolická církev.$bDiecéze královéhradecká.$bEucharistický kongres$d(2002 :$cHradec Králové, Česko)$2czenas',
  '610 27 $aVysoká škola báňská - Technická univerzita Ostrava.$bKatedra elektroniky a telekomunikační techniky.$bSeminář$n(5. :$d2002 :$cOstrava, Česko)$2czenas',
  '611 27 $aZbraně, střelci a puškařské řemeslo$d(2002 :$cLevoča, Slovensko)$2czenas',
  '611 27 $aNárodní konference teraristů a herpetologů České republiky$n(28. :$d2001 :$cOsek u Duchcova, Česko)$2czenas',
  '611 27 $aBrno-Weimar-Prague-Wien$d(2003 :$cBrno, Česko)$2czenas',
  '611 27 $aZámecký palmový skleník Lednice na Moravě (seminář)$d(2002 :$cLednice, Česko)$2czenas',
  '630 07 $aBible.$lČesky.$sBible kralická$2czenas',
  '630 07 $aBible.$lČesky.$sBible Svatováclavská$2czenas',
  '630 07 $aRukopis královédvorský$2czenas',
  '630 07 $aBible.$pN.Z.$pList Timotejovi, 1.$2czenas',
  '630 07 $aBible.$pN.Z.$pSkutky apoštolů.$lČesky$2czenas',
  '630 07 $aBible.$pN.Z.$pSkutky apoštolů.$lRomsky$2czenas',
  '648 #7 $a1900-1999$2fast',
  '648 #7 $a1862$2fast',
  '648 #7 $a1800-1899$2fast',
  '648 #7 $a1848$2czenas',
  '648 #7 $a14. stol.$2czenas',
  '648 #7 $a1451-1500$2czenas',
  '648 #7 $a1501-1550$2czenas',
  '648 #7 $a1601-1700$2czenas',
  '650 07 $aŠvihova aféra, 1914$2czenas',
  '650 07 $aNobelova cena$2czenas',
  '650 07 $aSvíčková demonstrace, Bratislava, 1988$2czenas',
  '650 07 $adům čp. 17 (Dobruška, Česko)$2czenas',
  '650 07 $adům čp. 43, Mjasnickaja ulice (Moskva, Rusko)$2czenas',
  '650 07 $aPátečníci$2czenas',
  '650 07 $aKatyňský masakr, 1940$2czenas',
  '650 07 $aOlomouc, obléhání, 1758$2czenas',
  '650 07 $aLidice, vyhlazení, 1942$2czenas',
  '650 07 $aNěmecko, sjednocení, 1990$2czenas',
  '650 07 $aČeskoslovensko, rozdělení, 1992$2czenas',
  '650 07 $aNormandie, invaze, 1944$2czenas',
  '650 07 $aMariánský sloup, Staroměstské náměstí (Praha, Česko)$2czenas',
  '650 07 $asloup Nejsvětější Trojice, České Budějovice (Česko)$2czenas',
  '650 07 $aSrpen, 1968$2czenas',
  '650 07 $aSametová revoluce, 1989$2czenas',
  '650 07 $aDesetiletí duchovní obnovy, 1988-1997$2czenas',
  '650 07 $astaroměstská exekuce, 1621$2czenas',
  '650 07 $aprezidenti$zBrazílie$y20. stol.$2czenas',
  '650 07 $aspisovatelé$zItálie$y16. stol.$2czenas',
  '650 07 $aspisovatelky$zKaribská oblast$2czenas',
  '650 07 $aspisovná čeština$y17.-18. stol.$2czenas',
  '650 07 $akosmologie$xfilozofické aspekty$2czenas',
  '651 #7 $aLoire, řeka-oblast (Francie)$2czenas',
  '651 #7 $aLabe (Česko a Německo)$2czenas',
  '651 #7 $aVoděradské bučiny (Česko : naučná stezka)$2czenas',
  '651 #7 $aNárodní přírodní rezervace Voděradské bučiny (Česko)$2czenas',
  '651 #7 $aVojnice (Těšetice, Olomouc, Česko)$2czenas',
  '651 #7 $aFlájský potok (Česko a Německo)$2czenas',
  '651 #7 $aTerezín (Hodonín, Česko)$2czenas',
  '651 #7 $aTerezín (Kunžak, Česko)$2czenas',
  '651 #7 $aTerezín (Litoměřice, Česko)$2czenas',
  '653 0# $apolarizace v církvi$anové paradigma$aexopsychologie$aduchovní krize$avesmírná harmonie',
  '655 #7 $aseminární projekty$2czenas',
  '655 #7 $asíťové služby$2czenas',
  '655 #7 $aslovníky$2czenas',
  '655 #7 $asoutěžní práce$2czenas',
  '655 #7 $aromány$2czenas',
  '655 #7 $astudie$2czenas',
  '655 #7 $asborníky$2czenas',
];

const HEADINGS = { 'marc21-auth': ['100 1# $aVzorová, Alena'], 'unimarc-auth': ['200 #1 $aVzorová$bAlena'] };

/** What is reported about one field at these severities, leaving aside what its record lacks. */
function faultsOf(specification, line, severities) {
  const { flavour } = specification;
  const fields = [...(HEADINGS[flavour] ?? []), line].map(parseField);
  // An authority's 901 belongs in a deleted record.
  const leader = overwrite(defaultLeader(flavour), 5, line.startsWith('901') ? 'd' : 'n');
  return validateRecord({ leader, fields }, specification)
    .filter(({ location, severity }) => location.field === fields.length - 1 && severities.includes(severity))
    .map(({ message }) => `${line}: ${formatMessage(message, 'en')}`);
}

describe('the national guidance on subject data', async () => {
  const specification = await loadSpecification('marc21-bib');

  it('has no example that gives an error', () => {
    expect(SUBJECT_EXAMPLES.flatMap((line) => faultsOf(specification, line, ['error']))).toEqual([]);
  });

  it('would have one if an example were wrong', () => {
    expect(faultsOf(specification, '650 07 $ařeky$ajezera$2czenas', ['error'])).toHaveLength(1);
  });
});

describe.each(FLAVOURS)('the examples in the help of %s', (flavour) => {
  it.each(['nkcr', 'plain'])('give no error or warning under %s', async (profile) => {
    const specification = await loadSpecification(flavour, { profile });
    const current = [...specification.fields.values()].filter(({ deprecated }) => !deprecated);
    const examples = current.flatMap((field) => field.examples);
    expect(examples.flatMap((line) => faultsOf(specification, line, ['error', 'warning']))).toEqual([]);
    expect(examples.length).toBeGreaterThan(15);
  });
});
