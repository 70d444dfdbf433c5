import { describe, expect, it } from 'vitest';
import { formatField, formatLocation, formatRecord, parseField, parseRecord } from '../record/index.ts';
import { emptyTally, fateFindings, loadConverter, tallyFates, tallyRows } from './index.ts';

// A case is the source fields, `=>`, and all the data fields that they give; `!` starts an expected finding.
// Bibliographic cases are added to a 100 and, unless they have their own, a 200.

const bibliographic = await loadConverter('unimarc-bib');
const authority = await loadConverter('unimarc-auth');

const GENERAL = '100 ## $a20240115d2024    m  y0   y50      ba';
const leader = (type) => `LDR 00000n${type.padEnd(3, '#')}#2200000###450#`;

function cases(convert, profile, table) {
  it.each(Object.entries(table))('%s', (_, text) => {
    const [given, expected] = text.split('=>').map((part) =>
      part
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    );
    const type = given[0].startsWith('type ') ? given.shift().slice(5) : convert === authority ? 'x' : 'am';
    const title = convert === authority || given.some((line) => line.startsWith('200')) ? [] : ['200 1# $aT'];
    const general = convert === authority ? '100 ## $a20240115a   y50      ba0' : GENERAL;
    const { record, findings } = convert(parseRecord([leader(type), general, ...title, ...given]), {
      profile,
    });
    const wanted = (tag) => expected.some((line) => line.startsWith(tag));
    const fields = record.fields.filter(
      ({ tag }) => wanted(tag) || (tag !== '008' && !(tag === '245' && title.length > 0)),
    );
    const told = findings.map(({ rule, location }) => `! ${rule.slice(8)} ${formatLocation(location)}`);
    expect([...fields.map(formatField), ...told]).toEqual(expected);
  });
}

describe('the leader', () => {
  it.each([
    ['00000oam0#22000001n#450#', '00000cam#a22000001i#4500'],
    ['00000dbc##22000002##450#', '00000dtc#a22000008i#4500'],
    ['00000pls##22000003i#450#', '00000pms#a22000002i#4500'],
    ['-----nma^^22-----^^^450^', '00000noa#a2200000#i#4500'],
  ])('%s becomes %s', (source, expected) => {
    expect(formatRecord(bibliographic(parseRecord([`LDR ${source}`, GENERAL])).record)[0]).toBe(
      `LDR ${expected}`,
    );
  });

  it.each([
    ['AFNOR', 'AACR2', 'i', '040 ## $cOCLC$eafnor'],
    ['AACR2', 'AFNOR', 'a', '040 ## $cOCLC'],
  ])(
    'follows the issuing agency’s %s, as 040 does, and not the transcriber’s %s',
    (own, other, form, source) => {
      const agencies = [`801 #1 $bOCLC$g${other}`, `801 #3 $bAbes$g${own}`];
      const { record } = bibliographic(parseRecord([leader('am'), GENERAL, ...agencies]));
      expect([record.leader[18], formatRecord(record).at(-1)]).toEqual([form, source]);
    },
  );

  it('says AACR2 when 801 $g does', () => {
    expect(bibliographic(parseRecord([leader('am'), GENERAL, '801 #0 $bX$gAACR2'])).record.leader[18]).toBe(
      'a',
    );
  });
});

describe('numbers and coded data', () => {
  cases(bibliographic, 'plain', {
    'control fields keep their numbers, and a 005 is completed': `001 x1\n003 https://example.org/r/1\n005 20240115
      => 001 x1\n005 20240115000000.0\n035 ## $ahttps://example.org/r/1`,
    'a local record number is written once': `002 77\n035 ## $a77\n035 ## $a78 => 035 ## $a77\n035 ## $a78`,
    'qualifiers of an ISBN share parentheses': `010 ## $a978-80-00-00000-8$dKč 200$bLípa$b(váz.)
      => 020 ## $a978-80-00-00000-8$q(Lípa ;$qváz.) :$cKč 200`,
    'cancelled and wrong ISSNs swap codes': `011 1# $a1234-5679$y1111-1111$z2222-2222 => 022 1# $a1234-5679$z1111-1111$y2222-2222`,
    'other numbers get the indicator of their kind': `013 ## $aM-1\n017 70 $a10.1/x$2doi\n073 #0 $a859\n071 20 $bLípa$aL 1\n021 ## $aCZ$b12
      => 017 ## $a12$bCZ\n024 2# $aM-1\n024 7# $a10.1/x$2doi\n024 3# $a859\n028 23 $aL 1$bLípa`,
    'a videodisc fills 007 and 008': `type gm\n115 ## $ac095baiz|b|    bk   c
      => 007 vd#cvaiz|\n008 240115s2024####xx#095#e######|###vl|||#|`,
    'a map fills one 007 from three fields': `type em\n120 ## $abyaa   bdaa  \n121 ## $aaa aabyca\n124 ## $bd\n123 1# $aa$b50000$de0141500
      => 007 aj#ca|z|\n008 240115s2024####xx#a###bd#a###|#0#|||||#|\n034 1# $aa$b50000$dE0141500`,
    'recorded sounds are no instruction, and a table book no piano score': `type im\n125 ## $apy$bg
      => 008 240115s2024####xx#||z#e|||||||s##|#|||#|`,
    'a Blu-ray disc and a standalone device have codes': `type gm\n115 ## $ac095baiz|b|    bl   c\n135 ## $ads
      => 006 m####||##d#|######\n007 vd#csaiz|\n007 cs#|||||||||||`,
    'a linking ISSN has its own field': `011 ## $a1234-5679$f1234-5679$g1111-1111 => 022 ## $a1234-5679\n023 0# $a1234-5679$z1111-1111`,
    'a globe has the shorter 007': `type em\n120 ## $aby\n124 ## $bc => 007 du#c||`,
    'a compact disc fills 007, and its forms 047': `type jm\n126 ## $aagbxhxxd     cd$bbex\n127 ## $a  3100\n128 ## $asy$aov
      => 007 sd#fsngnnmmned\n008 240115s2024####xx#mu||e|d#####||#|#|||#|\n047 ## $asy$aov\n306 ## $a003100`,
    'an online book gets a 006 and a 007': `135 ## $adrcn nnnauuuu => 006 m####||##d#|######\n007 cr#cn#nnnauuuu`,
    'a type given in ISBD and in RDA codes is written once': `181 #0 $601$ai $bxxxe  \n181 ## $602$ctxt$2rdacontent\n182 #0 $an\n183 ## $anc$2rdacarrier
      => 336 ## $atext$btxt$2rdacontent\n337 ## $aunmediated$bn$2rdamedia\n338 ## $avolume$bnc$2rdacarrier`,
  });
});

describe('description', () => {
  cases(bibliographic, 'plain', {
    '245 has one $b and one $c': `200 1# $aŘeka$dRiver$eromán$fAlena Vzorová$gpřeložil Jan Příklad$cMost$fPetr Ukázka
      => 245 00 $aŘeka =$bRiver : román /$cAlena Vzorová ; přeložil Jan Příklad. Most / Petr Ukázka`,
    'a further title opens $b': `200 1# $aŘeka$aMost$aBřeh => 245 00 $aŘeka ;$bMost ; Břeh`,
    'the material designation follows the parts of the title': `200 1# $aDějiny$bhudebnina$hDíl 2$iBaroko$fA. V.
      => 245 00 $aDějiny.$nDíl 2,$pBaroko$h[hudebnina] /$cA. V.`,
    'punctuation in the source is not doubled': `200 1# $aŘeka =$d= River :$eromán/$f/ A. V.\n210 ## $aBrno:$cLípa,$d2024\n215 ## $a99 s. ;$d20 cm +$e+ 1 CD
      => 245 00 $aŘeka =$bRiver : román /$cA. V.\n260 ## $aBrno :$bLípa,$c2024\n300 ## $a99 s. ;$c20 cm +$e1 CD`,
    'a mark with no space after it, or with no element, is not doubled': `210 ## $a;$aBrno$c:Lípa$d,2024\n215 ## $a1 CD$e+420 map
      => 260 ## $aBrno :$bLípa,$c2024\n300 ## $a1 CD +$e+420 map`,
    'dates of a collection follow its title, and transcriptions are notes': `200 1# $aDopisy$j1900-1950$kzejména 1920$rs mědirytinami\n210 ## $aBrno$rV Brně, u Lípy
      => 245 00 $aDopisy,$f1900-1950$g(zejména 1920)\n260 ## $aBrno\n500 ## $as mědirytinami\n500 ## $aV Brně, u Lípy`,
    'the holder of originals is named': `335 0# $aArchiv$bLesní 1$8Dopisy => 535 1# $3Dopisy$aArchiv$bLesní 1`,
    'signs that belong to the text stay': `200 1# $aC++$eproč?$iZáklady atd.$iÚvod => 245 00 $aC++ :$bproč?$pZáklady atd.$pÚvod`,
    'the edition has one $b': `205 ## $a2. vyd.$bdotisk$fupravil A$gpřehlédl B => 250 ## $a2. vyd., dotisk /$bupravil A ; přehlédl B`,
    'manufacture is enclosed as a whole': `210 ## $aBrno$bLesní 1$aPraha$cLípa$d2024$eZlín$gTisk$h2023
      => 260 ## $aBrno (Lesní 1) ;$aPraha :$bLípa,$c2024$e(Zlín :$fTisk,$g2023)`,
    'parentheses that the source has are used': `210 ## $aBrno$d(2024)$e(Zlín :$gTisk) => 260 ## $aBrno,$c(2024)$e(Zlín :$fTisk)`,
    '214 says its function': `214 #0 $aBrno$cLípa$d2024\n214 #1 $aZlín\n214 #4 $d©2023 => 264 #1 $aBrno :$bLípa,$c2024\n264 #0 $aZlín\n264 #4 $c©2023`,
    'notes go to their own fields': `300 ## $aA\n320 ## $aB\n326 ## $aMěsíčně$b2020-\n326 ## $aRočně\n327 1# $aJedna$aDvě\n330 ## $aC\n334 ## $bCena$c2020\n337 ## $aD\n371 1# $aE\n830 ## $aF
      => 310 ## $aMěsíčně,$b2020-\n321 ## $aRočně\n500 ## $aA\n504 ## $aB\n505 0# $aJedna -- Dvě\n520 ## $aC\n538 ## $aD\n540 ## $aE\n586 ## $aCena, 2020\n590 ## $aF`,
    'related titles say their kind': `510 1# $aRiver$enovel$zeng\n512 0# $aObálka\n530 1# $aŘeka$bBrno
      => 222 #0 $aŘeka$b(Brno)\n246 31 $aRiver :$bnovel\n246 04 $aObálka`,
  });
});

describe('non-sorting text', () => {
  cases(bibliographic, 'plain', {
    ...Object.fromEntries(
      ['<<The >>river', '<<The>> river', '{The }river', '\u0088The \u0089river', '\u0098The \u009criver'].map(
        (title) => [
          `${JSON.stringify(title)} becomes an indicator`,
          `200 1# $a${title}\n517 1# $a${title}\n605 ## $a${title} => 245 04 $aThe river\n246 33 $aThe river\n630 44 $aThe river`,
        ],
      ),
    ),
    'the seven-bit markers ESC H and ESC I become an indicator': `200 1# $a\x1bHThe \x1bIquiet river$fAnna Esempio => 245 04 $aThe quiet river /$cAnna Esempio`,
    'more than nine characters cannot be counted': `200 1# $a<<Ein kleines >>Buch => 245 00 $aEin kleines Buch`,
    'a count in the second indicator is believed at a word boundary': `200 13 $aLa rive\n530 13 $aRivage\n530 12 $aL' Eau
      => 222 #0 $aRivage\n222 #3 $aL' Eau\n245 03 $aLa rive`,
    'a marker without its partner is removed and told': `200 1# $a\u0088The river => 245 00 $aThe river\n! non-sort 200 $a`,
    'quotation marks and braces in a text stay': `300 ## $aDit << oui >> à {x} => 500 ## $aDit << oui >> à {x}`,
    'half of a twice encoded letter is no marker': `300 ## $aÃ\u0089dition => 500 ## $aÉdition\n! non-sort 300 $a`,
  });
});

describe('links and series', () => {
  cases(bibliographic, 'plain', {
    'embedded fields become subfields': `451 #1 $1001x2$12001 $aŘeka$hDíl 1$iPramen$1700 1$aVzorová$bAlena$f1970-$1205  $a2. vyd.$1210  $aBrno$cLípa$d2020$1010  $a80-00-00000-8
      => 775 0# $aVzorová, Alena, 1970-$tŘeka. Díl 1, Pramen$b2. vyd.$dBrno : Lípa, 2020$z80-00-00000-8$wx2`,
    'plain subfields do too': `452 #0 $0x2$tŘeka$oromán$cBrno$nLípa$d2020$p99 s.$x1234-5679
      => 776 18 $tŘeka : román$dBrno : Lípa, 2020$h99 s.$x1234-5679$wx2`,
    'the label of a standard number goes': `430 #1 $tA$xISSN 1234-5679\n451 #1 $tB$yISBN 80-00-00000-8$xISSN neznámé
      => 775 0# $tB$xISSN neznámé$z80-00-00000-8\n780 00 $tA$x1234-5679`,
    'earlier and later titles say the relationship': `434 #1 $tA\n436 #1 $tB\n447 #0 $1530  $aC$bBrno => 780 05 $tA\n780 04 $tB\n785 17 $tC (Brno)`,
    'a piece is below a set and above an article': `type am1\n463 #1 $tA => 774 0# $tA`,
    'an article names its host': `type aa\n463 #1 $12001 $aA$vS. 1-9 => 773 0# $tA$gS. 1-9`,
    'a malformed $1 is told, and the rest is read': `421 #1 $1x$tPříloha => 770 0# $tPříloha\n! malformed-embedding 421 $1`,
    'an embedded field with no place is told': `488 #1 $12001 $aA$1606  $aB => 787 08 $tA\n! not-converted 488 $1\n! not-converted 488 $a`,
    'a link that would be lost is kept': `488 #1 $1606  $aB => 886 2# $2unimarc$a488$b 1$1606  $aB\n! kept-in-886 488`,
    'an untraced series is only stated': `225 1# $aŘeky$dRivers$fSpolek$x1234-5679$vsv. 3 => 490 0# $aŘeky =$aRivers / Spolek,$x1234-5679 ;$vsv. 3`,
    'a series in its established form is traced': `225 2# $a<<The >>rivers$iMorava$v3 => 490 1# $aThe rivers. Morava ;$v3\n830 #4 $aThe rivers.$pMorava ;$v3`,
    '410 traces a series once': `225 2# $aŘeky$v3\n410 #0 $12001 $aŘeky$v3 => 490 1# $aŘeky ;$v3\n830 #0 $aŘeky ;$v3`,
    'a series under a name goes to 800': `225 0# $aSpisy\n410 #0 $12001 $aSpisy$v3$1700 1$aVzorová$bAlena
      => 490 1# $aSpisy\n800 1# $aVzorová, Alena.$tSpisy ;$v3`,
    '410 without a statement is a link': `410 #1 $tŘeky$v3 => 760 0# $tŘeky$g3`,
    'a work issued with a book is an analytical entry': `423 #0 $12001 $aMost$1700 1$aUkázka$bPetr\n423 #0 $12001 $aBřeh\n423 #0 $150010$aBible
      => 700 12 $aUkázka, Petr.$tMost\n730 02 $aBible\n740 02 $aBřeh`,
  });
});

describe('access points', () => {
  cases(bibliographic, 'plain', {
    'a person is the main entry': `700 #0 $3a1$aKarel$f1316-1378$ccísař$dIV.$4070\n702 #1 $aVzorová,$bA.$gAlena$c(malířka)$4440
      => 100 0# $aKarel$bIV.,$ccísař,$d1316-1378$0a1$4aut\n245 10 $aT\n700 1# $aVzorová, A.$c(malířka)$q(Alena)$4ill`,
    'a name that does not state its form shows it': `700 #| $aHomér\n701 ## $aKarel$dIV.\n702 #| $aVzor$bJan\n702 ## $aVzor, Petr
      => 100 0# $aHomér\n700 0# $aKarel$bIV.\n700 1# $aVzor, Jan\n700 1# $aVzor, Petr`,
    'the parts of a name are ordered across its numbers': `702 #1 $aVzor$bJ.$f1900-1950$3a1$gJan => 700 1# $aVzor, J.$q(Jan),$d1900-1950$0a1`,
    'dates lose their display brackets, and an identifier names its scheme': `701 #1 $aVzor$f(1900-1950)$oISNI0000000000000001\n702 #1 $aStín$f <1970-    >$4ill
      => 700 1# $aVzor,$d1900-1950$0(isni)0000000000000001\n700 1# $aStín,$d1970-$4ill`,
    'a name as subject keeps its title': `600 #1 $aVzor$bJan$tŘeka$xkritika => 600 14 $aVzor, Jan.$tŘeka$xkritika`,
    'no added entry is promoted': `701 #1 $aVzorová => 245 00 $aT\n700 1# $aVzorová`,
    'a meeting has number, date and place in that order': `710 12 $aSjezd$d3.$eBrno$f2020$bSekce => 111 2# $aSjezd$n(3. :$d2020 :$cBrno).$eSekce`,
    'a body has its qualifiers in parentheses': `711 01 $aBrno$cČesko$c(město)$bRada => 710 1# $aBrno (Česko : město).$bRada`,
    'the first of competing main entries wins': `500 11 $aBible\n720 ## $aVzorovi$f1800-1900\n710 02 $aSpolek
      => 100 3# $aVzorovi,$d1800-1900\n240 10 $aBible\n710 2# $aSpolek\n! competing-main-entry 500\n! competing-main-entry 710`,
    'a uniform title is the main entry when it says so': `500 11 $aBible$iGenesis$mČesky$k1990\n500 10 $aŽalmy
      => 130 0# $aBible.$pGenesis.$lČesky.$f1990\n245 10 $aT\n730 0# $aŽalmy`,
    'words beside or in place of a relator are its term': `702 #1 $aVzorný$bJán$4570 bak.\n702 #1 $aStín$4red. şef\n712 12 $aSjezd$4570 hostitel
      => 700 1# $aVzorný, Ján,$ebak.$4oth\n700 1# $aStín,$ered. şef\n711 2# $aSjezd,$jhostitel$4oth`,
    'relators have their exact codes': `702 #1 $aVzor$4303$4395$4672$4755 => 700 1# $aVzor$4djo$4fon$4rxa$4voc`,
    'a note on the copy is a general note': `316 ## $aChybí listy 3-4$5ABA001 => 500 ## $aChybí listy 3-4$5ABA001`,
    'the frequency with an open date is the current one': `326 ## $aMěsíčně$b1950-1970\n326 ## $aČtvrtletně$b1971-
      => 310 ## $aČtvrtletně,$b1971-\n321 ## $aMěsíčně,$b1950-1970`,
    'a serial that has ceased has its last frequency in 310': `326 ## $aMěsíčně$b1950-1970\n326 ## $aRočně$b1971-1980
      => 310 ## $aRočně,$b1971-1980\n321 ## $aMěsíčně,$b1950-1970`,
    'a reproduction on another carrier is another physical form': `456 #1 $tTitul$bRessource électronique$d2011\n456 #1 $12001 $aTitul$bMikrodokument
      => 776 08 $iReproduced as:$tTitul [Ressource électronique]$d2011\n776 08 $iReproduced as:$tTitul [Mikrodokument]`,
    'the original of a microform is another physical form': `200 1# $aT$bMicroforme\n455 #1 $tT => 245 00 $aT$h[Microforme]\n776 08 $iReproduction of:$tT`,
    'a reprint is another edition': `455 #1 $tTitul$bTexte imprimé => 775 08 $iReproduction of:$tTitul [Texte imprimé]`,
    'a foreign 899 is not the Czech one': `899 ## $1AB0001$fP/G => 886 2# $2unimarc$a899$b  $1AB0001$fP/G\n! kept-in-886 899`,
    'a comma comes before the ISSN of a series': `225 0# $aŘeky\n410 #0 $tŘeky$x1234-5679$v3 => 490 1# $aŘeky\n830 #0 $aŘeky ;$v3,$x1234-5679`,
    'a series with no added entry is untraced': `225 0# $aKnižnice$v12 => 490 0# $aKnižnice ;$v12`,
    'an unknown relator stays, with a warning': `702 #1 $aVzorová$4999 => 700 1# $aVzorová$4999\n! unknown-code 702 $4`,
    'subjects swap $y and $z and name their thesaurus': `606 1# $ařeky$yČesko$z20. století$jatlasy$2PHNK\n607 ## $aBrno$2lc\n608 ## $aromány
      => 650 17 $ařeky$zČesko$y20. století$vatlasy$2czenas\n651 #0 $aBrno\n655 #4 $aromány`,
    'a name and title as subject follows the name': `604 ## $171002$aSpolek$150010$aStanovy$xdějiny$2lc\n604 ## $aVzorová, Alena (1970-)$tŘeka
      => 600 14 $aVzorová, Alena,$d1970-$tŘeka\n610 20 $aSpolek.$tStanovy$xdějiny`,
    'codes and classes are gathered': `660 ## $ae-xr---\n660 ## $ae-xo---\n661 ## $ax-x-\n675 ## $a556$vMRF\n676 ## $a551$v23
      => 043 ## $ae-xr---$ae-xo---\n045 ## $ax-x-\n080 ## $a556$2MRF\n082 04 $a551$223`,
    'all 801s make one 040': `801 #2 $aCZ$bC$grda\n801 #0 $bA$gRDA$h7\n801 #1 $bB\n801 #0 $bD\n801 #3 $bE
      => 035 ## $a(A)7\n040 ## $aA$cB$dC$dD$erda`,
    '856 swaps its link text and access method': `856 7# $uhttps://example.org/$2Text$yhttps => 856 7# $uhttps://example.org/$yText$2https`,
    'a field with no home is kept, and 9XX carried': `004 x\n399 1# $aA$bB\n940 ## $arivers$3a1\nFMT BK
      => 886 1# $2unimarc$a004$bx\n886 2# $2unimarc$a399$b1 $aA$bB\n940 ## $arivers$3a1\nFMT BK\n! kept-in-886 004\n! kept-in-886 399`,
    'a field left with only control subfields is kept': `316 ## $5ABC001 => 886 2# $2unimarc$a316$b  $5ABC001\n! kept-in-886 316`,
  });
});

describe('national bibliographic fields', () => {
  cases(bibliographic, 'nkcr', {
    '$3 becomes $7': `700 91 $aVzorová$bAlena$4070$3xx01$sIng.$8návrh\n606 ## $ařeky$3ph1$2czenas
      => 100 1# $aVzorová, Alena$7xx01$4aut$8návrh\n650 #7 $ařeky$7ph1$2czenas`,
    'only the first of several numbers is the $7': `606 ## $3ph1$ařeky$3ph2$xdějiny => 650 #4 $ařeky$xdějiny$7ph1$0ph2`,
    'old prints keep their codes and place': `140 ## $aab\n141 ## $acd\n620 ## $aČesko$bMorava$cBrněnsko$dBrno\n899 ## $aABC001$jS 1
      => 852 ## $aABC001$jS 1\n904 ## $aab\n905 ## $acd\n984 ## $aBrno$bČesko$cMorava$dBrněnsko`,
    'English names and titles get second indicator 9': `935 #1 $aVzorný$bJan$2eczenas\n939 ## $aBible$2eczenas
      => 600 19 $aVzorný, Jan$2eczenas\n630 09 $aBible$2eczenas`,
    'a UDC number of no stated edition says so': `675 ## $a004 => 080 ## $a004$2undef`,
    'a local 945 with no name does not pass for a heading': `945 ## $b8-775 => 886 2# $2unimarc$a945$b  $b8-775\n! kept-in-886 945`,
    'a local 960 does not pass for the converted 912': `960 #0 $aFirenze => 886 2# $2unimarc$a960$b 0$aFirenze\n! kept-in-886 960`,
    'English subjects get second indicator 9': `935 #1 $aVzor$bJan\n939 ## $aBible\n940 ## $arivers$yCzechia$2eczenas\n941 ## $aBrno\n942 ## $anovels\n965 ## $a20. století$zpočátek
      => 600 14 $aVzor, Jan\n630 04 $aBible\n648 #4 $a20. století$xpočátek\n650 #9 $arivers$zCzechia$2eczenas\n651 #9 $aBrno\n655 #9 $anovels`,
    '615 goes to 072 or 695': `615 ## $n556$aHydrologie$97\n615 #9 $aPříroda$xvoda => 072 #7 $a556$xHydrologie$2Konspekt$97\n695 ## $aPříroda$xvoda`,
    '936-938 follow $2, or else their tags': `936 ## $atext\n937 ## $asvazek$2rdacarrier\n938 ## $abez média$2rdamedia\n937 ## $aA\n938 ## $aB
      => 336 ## $atext\n337 ## $abez média$2rdamedia\n337 ## $aA\n338 ## $asvazek$2rdacarrier\n338 ## $aB`,
    'a sigla tells the present 911 and 912 from the older ones': `911 ## $aABC001$dzdigitalizováno\n911 ## $nVýstava\n912 ## $aABC001\n912 ## $nSpolek
      => 911 ## $aABC001$dzdigitalizováno\n912 ## $aABC001\n960 ## $nSpolek\n961 ## $nVýstava`,
    'links keep their national subfields': `454 91 $12001 $aRiver$mČesky\n461 #1 $12001 $aZprávy$vRoč. 1$q1:2$1210  $92020\n470 #1 $1700 1$aVzor$4070$12001 $aMost$4kniha
      => 765 0# $tRiver$9Česky\n773 0# $tZprávy$gRoč. 1$q1:2$92020\n787 08 $iRecenze na:$aVzor$tMost$4kniha`,
    'names change as in 700 and 710': `975 #1 $aVzor$bJan$f1900-1950$4070\n976 02 $aSpolek$bOdbor\n978 1# $aVzor$bJan$f1700-1750$4610\n981 #1 $aVzor$bJan$5ABC001:S 1$81750$9majitel\n982 ## $aKlášter$bKnihovna\n983 ## $aVzorovi$f1700-1800
      => 975 1# $aVzor, Jan,$d1900-1950$4aut\n976 2# $aSpolek.$bOdbor\n978 1# $aVzor, Jan,$f1700-1750$4prt\n981 1# $aVzor, Jan$5ABC001:S 1$81750$9majitel\n982 2# $aKlášter.$bKnihovna\n983 3# $aVzorovi,$d1700-1800`,
    'the rest of 9XX changes little': `910 1# $aABC001$bS 1\n915 ## $a1\n928 9# $aLípa$bOdbor\n950 30 $aSjezd\n990 ## $aX
      => 886 2# $2unimarc$a915$b  $a1\n910 1# $aABC001$bS 1\n928 9# $aLípa\n950 20 $aSjezd\n990 ## $aX\n! kept-in-886 915`,
    'other national subfields and indicators find their place': `327 19 $aJedna$aDvě\n660 ## $ae-xr-jm\n675 9# $a556$9m\n801 #0 $bABC001$91\n856 4# $uhttps://example.org/$yText$4N
      => 040 ## $aABC001$91\n043 ## $ae-xr---$be-xr-jm$2czenas\n080 ## $a556$2MRF\n505 00 $tJedna --$tDvě\n856 4# $uhttps://example.org/$yText$4N`,
  });
});

describe('authority records', () => {
  it('get their own leader', () => {
    const { record } = authority(parseRecord(['LDR 00000cx##a22000003##45##', '200 #1 $aVzor']));
    expect(record.leader).toBe('00000cz  a2200000o  4500');
  });

  cases(authority, 'plain', {
    'a person has dates, gender and language': `010 ## $a0000000000000001\n101 ## $acze\n102 ## $aCZ\n103 ## $a 19000102 $b 1950    ?\n120 ## $aaa\n152 ## $aAACR2\n200 #1 $aVzorová$bAlena$f1900-1950\n340 ## $aMalířka.\n810 ## $aSlovník$bdata
      => 008 240115|n|acnnnaabn##########||#aaa#####|\n024 7# $a0000000000000001$2isni\n043 ## $ccz\n046 ## $f1900-01-02$g1950?$2edtf\n100 1# $aVzorová, Alena,$d1900-1950\n375 ## $a2$2iso5218\n377 ## $acze\n670 ## $aSlovník$bdata\n678 0# $aMalířka.`,
    'a topic is not for main entries': `152 ## $bczenas\n250 ## $ařeky$yČesko\n550 ## $5g$3ph2$avody\n750 ## $aRivers$2lc
      => 008 240115|n|anznnbabn##########||#a|a#####|\n040 ## $fczenas\n150 ## $ařeky$zČesko\n550 ## $wg$avody$0ph2\n750 #0 $aRivers`,
    'a reference record is no heading': `type y\n210 02 $aSpolek\n310 0# $aViz$bKlub => 008 240115|n|bnnnnbbbn##########||#a|a#####|\n110 2# $aSpolek\n664 ## $aViz$bKlub`,
    'references say their relationship': `200 #1 $aVzor\n400 #1 $5e$aStín$bJan\n400 #1 $5z0$aVzorek\n510 02 $0Člen:$aSpolek\n510 12 $5a$aSjezd
      => 100 1# $aVzor\n400 1# $wr$iPseudonym:$aStín, Jan\n400 1# $wnnna$aVzorek\n510 2# $wi$iČlen:$aSpolek\n511 2# $wa$aSjezd`,
    'the creator of a work is a reference with a role': `231 ## $aŘeka\n501 #1 $aVzor$bJan$4070\n512 02 $aSbor$4590
      => 130 #0 $aŘeka\n500 1# $aVzor, Jan$4aut\n510 2# $aSbor$4prf`,
    'a name and title may be embedded or plain': `240 ## $1200 1$aVzor$bJan$1230  $aŘeka\n430 ## $a<<The >>river\n440 ## $aSpolek$tŘeka
      => 100 1# $aVzor, Jan.$tŘeka\n400 0# $aSpolek.$tŘeka\n430 #4 $aThe river\n! assumed-person 440 $a`,
    'references that differ only in language are written once': `215 ## $aBrno\n415 ## $8freger$aBrünn\n415 ## $8frehun$aBrünn => 151 ## $aBrno\n451 ## $aBrünn`,
    'years after a comma leave an unstructured name': `240 ## $aVzor, Jan, 1924-1989$tŘeka\n440 ## $aVzorek, 1924-$tŘeka
      => 100 1# $aVzor, Jan,$d1924-1989.$tŘeka\n400 0# $aVzorek,$d1924-$tŘeka`,
    'the phrase of a reference ends in a colon': `200 #1 $aVzor\n510 02 $0Membre de$aSpolek => 100 1# $aVzor\n510 2# $wi$iMembre de:$aSpolek`,
    'a heading in another script is a reference': `215 ## $7ba$aMoskva\n215 ## $7ca$aМосква => 151 ## $aMoskva\n451 ## $aМосква`,
  });

  cases(authority, 'nkcr', {
    'a name in religion is named in $i': `200 #1 $aNovák\n400 #0 $5i$aBenedikt => 100 1# $aNovák\n400 0# $wr$iŘádové jméno:$aBenedikt`,
    'a 901 in a second script is kept': `215 ## $aBrno\n901 ## $7ba$aA\n901 ## $7ca$aБ
      => 151 ## $aBrno\n886 2# $2unimarc$a901$b  $7ca$aБ\n901 ## $7ba$aA\n! kept-in-886 901`,
    'national fields move': `200 #1 $aVzor$sIng.\n500 #1 $5f$aStín$3xx02\n615 ## $n556$aHydrologie$97\n675 ## $a556$cvoda$dwater\n906 ## $aza20240115\n907 ## $aMalíř.\n908 ## $adefinitivní
      => 072 #7 $a556$xHydrologie$2Konspekt$97\n089 ## $a556$cvoda$dwater\n100 1# $aVzor$sIng.\n500 1# $wp$aStín$7xx02\n678 0# $aMalíř.\n906 ## $aza20240115\n950 0# $adefinitivní`,
    'a 450 of the MSAC project is a linking heading': `250 ## $ařeky\n450 ## $atoky\n450 ## $arivers$8eng\n450 ## $arieky$b556$cvoda
      => 150 ## $ařeky\n450 ## $atoky\n750 #7 $arivers$8eng$2eczenas\n750 #4 $arieky$b556$cvoda`,
    '950 shifts its indicator': `215 ## $aBrno\n950 ## $aA\n950 0# $aB\n950 1# $aC => 151 ## $aBrno\n950 1# $aA\n950 2# $aB\n950 3# $aC`,
    '908 with 950 gives both and a warning': `215 ## $aBrno\n908 ## $aA\n950 ## $aB => 151 ## $aBrno\n950 0# $aA\n950 1# $aB\n! two-statuses 950`,
    'proposals are converted like the fields they propose': `200 #1 $aVzor\n920 #1 $aVzor$bJan$f1980-\n930 ## $1400^1$aVzorek$bJan
      => 100 1# $aVzor\n920 1# $aVzor, Jan,$d1980-\n930 ## $14001^$aVzorek, Jan`,
  });
});

describe('the trace', () => {
  const source = parseRecord([
    leader('am'),
    GENERAL,
    '700 #1 $aVzor$bJan',
    '200 1# $aŘeka$zcze$wx',
    '399 ## $aA',
  ]);
  const conversion = bibliographic(source);
  const targets = (place) =>
    conversion.links.filter(({ source }) => formatLocation(source) === place).map(({ target }) => target);

  it('leads to subfields and positions of the sorted result', () => {
    expect(targets('700 $b')).toEqual([{ tag: '100', field: 1, subfield: 0, code: 'a' }]);
    expect(targets('100 $a/09-12')).toEqual([{ tag: '008', field: 0, start: 7, end: 10 }]);
    expect(targets('LDR/06')).toEqual([{ tag: 'LDR', start: 6, end: 6 }]);
  });

  it('is summed by tag and code', () => {
    const tally = emptyTally();
    tallyFates(tally, conversion.fates);
    tallyFates(tally, conversion.fates);
    const none = { converted: 0, omitted: 0, kept: 0, reported: 0 };
    expect(tallyRows(structuredClone(tally)).slice(1, 5)).toEqual([
      { ...none, tag: '200', code: 'a', converted: 2 },
      { ...none, tag: '200', code: 'w', reported: 2 },
      { ...none, tag: '200', code: 'z', omitted: 2 },
      { ...none, tag: '399', code: 'a', kept: 2 },
    ]);
  });

  it('gives a notice for each omission', () => {
    expect(fateFindings(conversion)).toMatchObject([
      { severity: 'notice', location: { tag: '200', code: 'z' } },
    ]);
  });

  it('has one main entry when the editor has duplicated its field', () => {
    const { record, findings } = bibliographic({ ...source, fields: [...source.fields, source.fields[1]] });
    expect(record.fields.map(({ tag }) => tag)).toEqual(['008', '100', '245', '700', '886']);
    expect(findings.at(-1)).toMatchObject({ rule: 'convert-competing-main-entry', location: { field: 4 } });
  });

  it('keeps the order within each tag of a long record', () => {
    const numbers = [...Array(100).keys()].map(String);
    const added = numbers.flatMap((number) => [`610 ## $a${number}`, `300 ## $a${number}`]).map(parseField);
    const { record } = bibliographic({ ...source, fields: [...source.fields, ...added] });
    expect(record.fields.slice(3, -1).map(formatField)).toEqual(
      ['500', '653'].flatMap((tag) => numbers.map((number) => `${tag} ## $a${number}`)),
    );
  });

  it('takes a field still being typed for no main entry', () => {
    const { record } = bibliographic({ ...source, fields: source.fields.with(1, parseField('700 #1 $a$b')) });
    expect(record.fields.map(formatField)).toContain('245 00 $aŘeka');
  });
});
