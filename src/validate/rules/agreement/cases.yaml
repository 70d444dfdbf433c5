language:
  - case: a language that is not coded
    record: ['008 240115s2024####xr############000#0#|||##', '041 0# $acze$aeng']
    finds: [notice 008/35-37]
    fixed: ['008 240115s2024####xr############000#0#cze##', '041 0# $acze$aeng']
  - case: another language in 041
    record: ['041 1# $aslo$heng']
    finds: [warning 008/35-37]
    fixed: ['008 240115s2024####xr############000#0#slo##', '041 1# $aslo$heng']
  - case: the same languages in another order
    record: ['041 0# $aeng$acze']
    finds: [notice 008/35-37]
  - case: a translation
    record: ['041 1# $acze$heng']
  - case: many languages
    record: ['008 240115s2024####xr############000#0#mul##', '041 0# $aeng$ager']

country:
  - case: another country in 044
    record: ['044 ## $axo$axr']
    finds: [warning 008/15-17]
    fixed: ['008 240115s2024####xo############000#0#cze##', '044 ## $axo$axr']
  - case: the same country first
    record: ['044 ## $axr$axo']

date-type:
  - case: blank dates are taken from the imprint
    record: ['008 240115s########xr############000#0#cze##', '264 #1 $c1990-1995']
    finds: [warning 008/07-10]
    fixed: ['008 240115m19901995xr############000#0#cze##', '264 #1 $c1990-1995']
  - case: a current serial with a last year
    record: ['LDR 00000nas#a2200000#i#4500', '008 240115c19972002xr#ar#p#######0###b0cze##']
    finds: [warning 008/11-14]
    fixed: ['LDR 00000nas#a2200000#i#4500', '008 240115d19972002xr#ar#p#######0###b0cze##']
  - case: a single date left blank
    record: ['008 240115s########xr############000#0#cze##', '264 #1 $c[1888]']
    finds: [warning 008/07-10]
    fixed: ['008 240115s1888####xr############000#0#cze##', '264 #1 $c[1888]']
  - case: a range that runs backwards
    record: ['008 240115m20242020xr############000#0#cze##']
    finds: [warning 008/07-14]
    fixed: ['008 240115m20202024xr############000#0#cze##']
  - case: a range with unknown digits
    record: ['008 240115m199u19uuxr############000#0#cze##']
  - case: a reprint is later than its original
    record: ['008 240115r20241920xr############000#0#cze##']

monograph-date-type:
  - case: the old code for a copyright date
    record: ['008 240115c20242023xr############000#0#cze##']
    finds: [warning 008/06]
    alone: true
    fixed: ['008 240115t20242023xr############000#0#cze##']
  - case: the old code for a detailed date
    record: ['008 240115d20240315xr############000#0#cze##']
    finds: [warning 008/06]
    fixed: ['008 240115e20240315xr############000#0#cze##']
  - case: a serial
    record: ['LDR 00000nas#a2200000#i#4500', '008 240115c19979999xr#ar#p#######0###b0cze##']

publication-year:
  - case: an estimate sets the type too
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $c[mezi 1990 a 1995]']
    finds: [warning 008/07-10]
    fixed: ['008 240115q19901995xr############000#0#cze##', '264 #1 $c[mezi 1990 a 1995]']
  - case: another year in the imprint
    record: ['264 #1 $c2023']
    finds: [warning 008/07-10]
    fixed: ['008 240115s2023####xr############000#0#cze##', '264 #1 $c2023']
  - case: a corrected year
    record: ['260 ## $c2042 [i.e. 20]24']
  - case: a year corrected in a note
    record: ['264 #1 $c2042', '500 ## $aRok vydání je chybný, správně má být: 2024']
  - case: an estimate
    record: ['260 ## $c[202-]']

illustrations:
  - case: described and not coded
    record: ['300 ## $a90 stran :$bilustrace, mapy']
    finds: [notice 008/18-21]
    fixed: ['008 240115s2024####xr#ab#########000#0#cze##', '300 ## $a90 stran :$bilustrace, mapy']
  - case: coded and not described
    record: ['008 240115s2024####xr#a##########000#0#cze##', '300 ## $a90 stran']
    finds: [notice 008/18-21]
  - case: tables are no illustrations
    record: ['300 ## $a90 s. :$btab.']

index-code:
  - case: a Czech note
    record: ['504 ## $aObsahuje bibliografii a rejstřík']
    finds: [warning 008/31]
    fixed: ['008 240115s2024####xr############001#0#cze##', '504 ## $aObsahuje bibliografii a rejstřík']
  - case: an English note
    record: ['500 ## $aIncludes indexes.']
    finds: [warning 008/31]
  - case: an index that is elsewhere
    record: ['500 ## $aObsahuje odkaz na web s přístupem k rejstříku', '500 ## $aNeobsahuje rejstřík']

imprint-dates:
  - case: one year
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c2024']
    finds: [notice 008/06-14]
    fixed: ['008 240115s2024####xr############000#0#cze##', '264 #1 $c2024']
  - case: a probable year
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c[2024?]']
    finds: [notice 008/06-14]
    fixed: ['008 240115s2024####xr############000#0#cze##', '264 #1 $c[2024?]']
  - case: between two years
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c[mezi 1990 a 1995]']
    finds: [notice 008/06-14]
    fixed: ['008 240115q19901995xr############000#0#cze##', '264 #1 $c[mezi 1990 a 1995]']
  - case: one of two years
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c[1990 nebo 1991]']
    finds: [notice 008/06-14]
    fixed: ['008 240115q19901991xr############000#0#cze##', '264 #1 $c[1990 nebo 1991]']
  - case: a range
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c1990-95']
    finds: [notice 008/06-14]
    fixed: ['008 240115m19901995xr############000#0#cze##', '264 #1 $c1990-95']
  - case: an open range
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c[1990]-']
    finds: [notice 008/06-14]
    fixed: ['008 240115m19909999xr############000#0#cze##', '264 #1 $c[1990]-']
  - case: a decade
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #1 $c[199-]']
    finds: [notice 008/06-14]
    fixed: ['008 240115s199u####xr############000#0#cze##', '264 #1 $c[199-]']
  - case: a copyright date alone
    record: ['008 240115nuuuuuuuuxr############000#0#cze##', '264 #4 $c©2023']
    finds: [notice 008/06-14]
    fixed: ['008 240115s2023####xr############000#0#cze##', '264 #4 $c©2023']
  - case: a range coded as one year
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $c2024-2025']
    finds: [notice 008/06-14]
    fixed: ['008 240115m20242025xr############000#0#cze##', '264 #1 $c2024-2025']
  - case: a reprint
    record: ['008 240115r20241950xr############000#0#cze##', '264 #1 $c2024']
  - case: a copyright date need not be coded
    record: ['264 #1 $c[2024]', '264 #4 $c©2023']

exact-dates:
  - case: a year corrected in a note
    record: ['264 #1 $c[1998]', '500 ## $aSprávný rok vydání je 2024']
  - case: an estimate narrower than the century
    record: ['008 240115q19001950xr############000#0#cze##', '260 ## $c[19--]']
  - case: a copyright date beside the year
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $c[2024]', '264 #4 $c©2023']
    finds: [notice 008/06-14]
    fixed: ['008 240115t20242023xr############000#0#cze##', '264 #1 $c[2024]', '264 #4 $c©2023']
  - case: the same year
    record: ['264 #1 $c[2024]']

place-country:
  - case: various places are coded as such
    record: ['008 240115s2024####vp############000#0#cze##', '264 #1 $aVe Vídni :$bLípa']
  - case: an inflected name
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $aVe Vídni :$bLípa']
    finds: [warning 008/15-17]
    fixed: ['008 240115s2024####au############000#0#cze##', '264 #1 $aVe Vídni :$bLípa']
  - case: no country yet
    record: ['008 240115s2024####xx############000#0#cze##', '264 #1 $aV Praze']
    finds: [notice 008/15-17]
    fixed: ['008 240115s2024####xr############000#0#cze##', '264 #1 $aV Praze']
  - case: Czech practice codes no states
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $aNew York']
    finds: [warning 008/15-17]
    fixed: ['008 240115s2024####xxu###########000#0#cze##', '264 #1 $aNew York']
  - case: other practice does
    profile: plain
    record: ['008 240115s2024####xr############000#0#cze##', '264 #1 $aNew York']
    finds: [warning 008/15-17]
    fixed: ['008 240115s2024####nyu###########000#0#cze##', '264 #1 $aNew York']
  - case: a later Czech place
    record: ['264 #1 $aWien ;$aLhota']
  - case: a namesake
    record: ['264 #1 $aLondon, Ontario']

illustration-kinds:
  - case: maps too
    record: ['008 240115s2024####xr#a##########000#0#cze##', '300 ## $a90 stran :$bilustrace, mapy']
    finds: [notice 008/18-21]
    fixed: ['008 240115s2024####xr#ab#########000#0#cze##', '300 ## $a90 stran :$bilustrace, mapy']
  - case: all are coded
    record: ['008 240115s2024####xr#ab#########000#0#cze##', '300 ## $a90 stran :$bmapy']

index-uncoded:
  - case: a fill character
    record: ['008 240115s2024####xr############00|#0#cze##', '500 ## $aObsahuje rejstřík']
    finds: [notice 008/31]
    fixed: ['008 240115s2024####xr############001#0#cze##', '500 ## $aObsahuje rejstřík']
  - case: no note
    record: ['008 240115s2024####xr############00|#0#cze##']

bibliography-code:
  - case: beside another code
    record: ['008 240115s2024####xr#######d####000#0#cze##', '504 ## $aObsahuje bibliografii']
    finds: [notice 008/24-27]
    fixed: ['008 240115s2024####xr#######bd###000#0#cze##', '504 ## $aObsahuje bibliografii']
  - case: a discography
    record: ['504 ## $aObsahuje diskografii']

future-year:
  - case: swapped digits
    record: ['264 #1 $c2204']
    finds: [warning 264 $c]
  - case: in 008
    record: ['008 240115s2204####xr############000#0#cze##']
    finds: [warning 008/07-10]
  - case: another calendar
    record: ['264 #1 $c2081 [2024]']

translation-indicator:
  - case: an original language
    record: ['041 0# $acze$heng']
    finds: [warning 041 ind1]
    fixed: ['041 1# $acze$heng']
  - case: two languages
    record: ['041 0# $acze$aeng']

translation-signs:
  - case: a translator
    record: ['245 00 $aŘeka /$cpřeložila Alena Vzorová']
    finds: [notice 041]
    fixed: ['041 1# $acze', '245 00 $aŘeka /$cpřeložila Alena Vzorová']
  - case: denied by 041
    record: ['041 0# $acze', '245 00 $aŘeka /$cpřeložila Alena Vzorová']
    finds: [notice 041 ind1]
  - case: a translated summary
    record: ['041 0# $acze$beng', '245 00 $aŘeka /$cpřeložila Alena Vzorová']

uniform-title:
  - case: no name
    record: ['240 10 $aEdda']
    finds: [warning 240]
    fixed: ['130 0# $aEdda']
  - case: a name
    record: ['100 1# $aVzorová, Alena', '240 10 $aŘeka']

title-order:
  - case: a subtitle at the end
    record: ['245 00 $aŘeka /$cAlena Vzorová :$bromán']
    finds: [warning 245 $b]
    fixed: ['245 00 $aŘeka :$bromán /$cAlena Vzorová']
  - case: a part after the subtitle
    record: ['245 00 $aŘeka :$bromán.$nDíl 1 /$cAlena Vzorová']

material-designation:
  - case: the mark stays
    record: ['040 ## $aABA001$bcze$erda', '245 00 $aŘeka$h[zvukový záznam] :$bromán']
    finds: [warning 245 $h]
    fixed: ['040 ## $aABA001$bcze$erda', '245 00 $aŘeka :$bromán']
  - case: an older record
    record: ['245 00 $aŘeka$h[zvukový záznam]']

aacr-abbreviation:
  - case: place and publisher
    record: ['040 ## $aABA001$bcze$erda', '264 #1 $a[S.l.] :$b[s.n.],$c2024']
    finds: [warning 264 $a, warning 264 $b]
    fixed:
      ['040 ## $aABA001$bcze$erda', '264 #1 $a[Místo vydání není známé] :$b[nakladatel není známý],$c2024']
  - case: other authors
    record: ['040 ## $aABA001$bcze$erda', '245 00 $aŘeka /$cAlena Vzorová ... [et al.]']
    finds: [warning 245 $c]
    fixed: ['040 ## $aABA001$bcze$erda', '245 00 $aŘeka /$cAlena Vzorová [a další]']
  - case: initials
    record: ['040 ## $aABA001$bcze$erda', '264 #1 $aBrno :$b[S.N. Vzor],$c2024']

carrier-media:
  - case: online and unmediated
    record: ['337 ## $abez média$bn$2rdamedia', '338 ## $aonline zdroj$bcr$2rdacarrier']
    finds: [warning 337]
    fixed: ['337 ## $apočítač$bc$2rdamedia', '338 ## $aonline zdroj$bcr$2rdacarrier']
  - case: a book
    record: ['337 ## $abez média$bn$2rdamedia', '338 ## $asvazek$bnc$2rdacarrier']

carrier-form:
  - case: online and coded as print
    record: ['008 240115s2024####xr############000#0#cze##', '338 ## $aonline zdroj$bcr$2rdacarrier']
    finds: [warning 008/23]
    fixed: ['008 240115s2024####xr######o#####000#0#cze##', '338 ## $aonline zdroj$bcr$2rdacarrier']
  - case: a book with a disc
    record: ['338 ## $asvazek$bnc$2rdacarrier', '338 ## $bcd$2rdacarrier']

carrier-category:
  - case: an online 007 in a book
    record: ['007 cr#cn|||||||||', '338 ## $asvazek$bnc$2rdacarrier']
    finds: [notice 007/00]
  - case: a book
    record: ['007 ta', '338 ## $asvazek$bnc$2rdacarrier']

content-type:
  - case: music in a book
    record: ['336 ## $bprm$2rdacontent']
    finds: [warning 336]
    fixed: ['336 ## $btxt$2rdacontent']
  - case: a picture book
    record: ['336 ## $bsti$2rdacontent']

index-note:
  - case: an index alone
    record: ['504 ## $aObsahuje rejstřík']
    finds: [notice 504 $a]
    fixed: ['500 ## $aObsahuje rejstřík']
  - case: with a bibliography
    record: ['504 ## $aObsahuje bibliografii a rejstřík']

cataloguing-form:
  - case: RDA under an AACR2 leader
    record: ['LDR 00000nam#a2200000#a#4500', '040 ## $aABA001$bcze$erda']
    finds: [warning LDR/18]
    fixed: ['040 ## $aABA001$bcze$erda']
  - case: RDA that does not say so
    record: ['040 ## $aABA001$bcze', '264 #1 $c2024', '336 ## $btxt']
    finds: [notice 040 $e]
    fixed: ['040 ## $aABA001$bcze$erda', '264 #1 $c2024', '336 ## $btxt']
  - case: AACR2
    record: ['LDR 00000nam#a2200000#a#4500', '040 ## $aABA001$bcze']

title-entry:
  - case: an added entry without a main entry
    record: ['245 10 $aTichá řeka']
    finds: [warning 245 ind1]
    fixed: ['245 00 $aTichá řeka']
    safe: true
  - case: a main entry without an added entry
    record: ['100 1# $aVzorová, Alena']
    finds: [notice 245 ind1]
  - case: both
    record: ['100 1# $aVzorová, Alena', '245 10 $aTichá řeka']

non-filing:
  - case: an English article
    record: ['245 00 $aThe quiet river']
    finds: [warning 245 ind2]
    fixed: ['245 04 $aThe quiet river']
  - case: an elided article behind a quotation mark
    record: ['008 240115s2024####xr############000#0#fre##', '245 02 $a"L''eau"']
    finds: [warning 245 ind2]
    fixed: ['008 240115s2024####xr############000#0#fre##', '245 03 $a"L''eau"']
  - case: a count in a title without an article
    record: ['245 04 $aTichá řeka']
    finds: [warning 245 ind2]
    fixed: ['245 00 $aTichá řeka']
  - case: 730 drops its article in Czech practice
    record: ['730 42 $aDie Quelle']
    finds: [notice 730 ind1]
  - case: a Czech conjunction
    record: ['245 00 $aA řeka teče']
  - case: a name, and marks of non-sorting text
    record: ['008 240115s2024####xr############000#0#spa##', '245 00 $aLos Angeles', '740 02 $a<<The >>river']
  - case: a German title in a Czech record
    record: ['245 04 $aDer Fluss']

rda-type:
  - case: a term and a code that differ
    record: ['338 ## $asvazek$bnb$2rdacarrier']
    finds: [warning 338 $b]
    fixed: ['338 ## $asvazek$bnc$2rdacarrier']
  - case: a code that is none
    record: ['336 ## $atext$btex$2rdacontent']
    finds: [warning 336 $b]
    fixed: ['336 ## $atext$btxt$2rdacontent']
  - case: the source of another field
    record: ['337 ## $abez média$bn$2rdacarrier']
    finds: [warning 337 $2]
    fixed: ['337 ## $abez média$bn$2rdamedia']
  - case: a misspelt term
    record: ['338 ## $asvazke$bnc$2rdacarrier']
    finds: [notice 338 $a]
    fixed: ['338 ## $asvazek$bnc$2rdacarrier']
  - case: pairs in one field, and English terms
    record: ['336 ## $atext$astatický obraz$btxt$bsti$2rdacontent', '338 ## $avolume$bnc$2rdacarrier']
  - case: another language of cataloguing
    record: ['040 ## $aDE-101$bger', '338 ## $aBand$bnc$2rdacarrier']

series-entry:
  - case: traced, with no added entry
    record: ['490 1# $aEdice Lípa ;$v5']
    finds: [warning 490 ind1]
    fixed: ['490 0# $aEdice Lípa ;$v5']
  - case: untraced, with one
    record: ['490 0# $aEdice Lípa', '830 #0 $aLípa']
    finds: [notice 490 ind1]
    fixed: ['490 1# $aEdice Lípa', '830 #0 $aLípa']
  - case: traced under a name
    record: ['490 1# $aSpisy', '800 1# $aVzorová, Alena.$tSpisy']

script-link:
  - case: numbers that do not meet
    record: ['245 00 $6880-01$aReka', '880 00 $6245-02/(N$aРека']
    finds: [warning 245 $6, warning 880 $6]
  - case: no link at all
    record: ['880 ## $aРека']
    finds: [warning 880 $6]
  - case: a pair, and an 880 that stands alone on purpose
    record: ['245 00 $6880-01$aReka', '880 00 $6245-01/(N$aРека', '880 ## $6500-00$aТекст']
  - case: $6 of a former owner names a role
    record: ['982 2# $aSpolek Lípa$4fmo$6dřívější majitel']
  - case: $6 of a UNIMARC field kept in 886
    record: ['886 2# $2unimarc$a399$b  $6a01$aText']

isbd-punctuation:
  - case: marks left out
    record: ['264 #1 $aBrno$bLípa$c2024']
    finds: [warning 264 $a, warning 264 $b]
    fixed: ['264 #1 $aBrno :$bLípa,$c2024']
    safe: true
  - case: a mark without its blank, and one on the wrong side
    record: ['245 00 $aTichá řeka=$bQuiet river$c/ Alena Vzorová']
    finds: [warning 245 $a, warning 245 $b]
    fixed: ['245 00 $aTichá řeka =$bQuiet river /$cAlena Vzorová']
    safe: true
  - case: a subtitle could also be a parallel title
    record: ['245 00 $aTichá řeka$bromán']
    finds: [warning 245 $a]
    fixed: ['245 00 $aTichá řeka :$bromán']
    safe: false
  - case: marks where the leader says there are none
    record: ['LDR 00000nam#a2200000#c#4500', '300 ## $a90 stran ;$c21 cm']
    finds: [warning 300 $a]
    fixed: ['LDR 00000nam#a2200000#c#4500', '300 ## $a90 stran$c21 cm']
  - case: no closing full stop, a part, two places
    record: ['245 00 $aKdo jsme?$n2,$pŘeka /$cAlena Vzorová', '264 #1 $aBrno ;$aPraha :$bLípa,$c2024']
  - case: a Czech record that does not say whether it is ISBD
    record: ['LDR 00000nam#a2200000###4500', '260 ## $aBrno$bLípa']
    finds: [notice 260 $a]
    fixed: ['LDR 00000nam#a2200000###4500', '260 ## $aBrno :$bLípa']
    safe: false
  - case: a record that is not ISBD
    profile: plain
    record: ['LDR 00000nam#a2200000###4500', '260 ## $aBrno$bLípa']
  - case: a mark inside the brackets of supplied text
    record: ['264 #1 $a[Brno :]$b[Lípa,]$c2024']
  - case: marks of other scripts, and marks before a direction mark or a line end
    record:
      - "245 00 $aכתבים /\u200f$cמאת פלוני"
      - '264 #1 $aBasileae :|$bIn aedibus Frobenii,|$c1525'
      - '264 #1 $aالقاهرة :$bدار المعارف،$c1990'
      - '264 #2 $a北京：$b中华书局，$c1990'
      - '264 #3 $a[Brno : ]$b[Tiskárna, ]$c1990'
  - case: headings and the qualifier of an ISBN
    record: ['020 ## $qvázáno$cKč 20', '700 1# $aVzor, Jan$d1900-1980$tŘeka', '830 #0 $aProud$v3']
    finds: [warning 020 $q, warning 020 $q, warning 700 $a, warning 700 $d, warning 830 $a]
    fixed: ['020 ## $q(vázáno) :$cKč 20', '700 1# $aVzor, Jan,$d1900-1980.$tŘeka', '830 #0 $aProud ;$v3']
    safe: true
  - case: a meeting in an authority record
    flavour: marc21-auth
    record: ['411 2# $aSjezd$d2020$cBrno']
    finds: [warning 411 $d, warning 411 $d]
    fixed: ['411 2# $aSjezd$d(2020 :$cBrno)']
    safe: true
  - case: a title that 246 calls parallel
    record: ['245 00 $aTichá řeka$bQuiet river', '246 31 $aQuiet river']
    finds: [warning 245 $a]
    fixed: ['245 00 $aTichá řeka =$bQuiet river', '246 31 $aQuiet river']
    safe: false
  - case: foreign practice
    profile: plain
    record:
      ['020 ## $qhardback$qpaper', '700 1# $aDoe, Jo,$d1950-$eauthor.', '700 0# $aJo$c(Singer),$esinger.']
  - case: a heading keeps its marks where the description omits them
    record: ['LDR 00000nam#a2200000#c#4500', '700 1# $aVzor, Jan,$d1950-']

imprint-form:
  - case: a year cut short
    record: ['264 #1 $aBrno :$bLípa,$c202']
    finds: [warning 264 $c]
  - case: a year in the publisher
    record: ['264 #1 $aBrno :$bLípa, 2024']
    finds: [warning 264 $b]
    fixed: ['264 #1 $aBrno :$bLípa,$c2024']
  - case: 260 under RDA
    record: ['040 ## $aABA001$erda', '260 ## $aBrno']
    finds: [notice 260]
    fixed: ['040 ## $aABA001$erda', '264 #1 $aBrno']
  - case: 264 under AACR2
    record: ['LDR 00000nam#a2200000#a#4500', '264 #1 $aBrno']
    finds: [notice 264]
  - case: an estimate
    record: ['264 #1 $aBrno :$bLípa,$c[mezi 2020 a 2024]']

extent-form:
  - case: an abbreviation is written out
    record: ['040 ## $aABA001$bcze$erda', '300 ## $a115 s.']
    finds: [notice 300 $a]
    fixed: ['040 ## $aABA001$bcze$erda', '300 ## $a115 stran']
  - case: other dimensions are not dropped
    record: ['300 ## $a90 stran ; 30 cm$c21 cm']
    finds: [warning 300 $a]
    fixed: ['300 ## $a90 stran ; 30 cm$c21 cm']
  - case: dimensions among the illustrations
    record: ['300 ## $a90 stran :$bilustrace ;21 cm']
    finds: [warning 300 $b]
    fixed: ['300 ## $a90 stran :$bilustrace ;$c21 cm']
  - case: an abbreviation under RDA
    record: ['040 ## $aABA001$erda', '300 ## $a90 s.']
    finds: [notice 300 $a]
  - case: an abbreviation under older rules, and a qualified extent
    record: ['300 ## $a90 s.', '300 ## $a1 mapa (2 listy ; 30 cm)']

brackets:
  - case: never closed
    record: ['264 #1 $aBrno :$b[Lípa,$c2024']
    finds: [warning 264 $b]
  - case: a pair across subfields, and an open date
    record: ['260 ## $a[Brno :$bLípa],$c2024', '260 ## $c[2024-']
  - case: the code of a script in $6
    record: ['264 #1 $6880-01/(N$aMoskva :$bNauka,$c2023', '490 0# $6880-02/(N$aSerija']

name-inversion:
  - case: forename first
    record: ['100 1# $aAlena Vzorová,$d1970-']
    finds: [notice 100 $a]
    fixed: ['100 1# $aVzorová, Alena,$d1970-']
    safe: false
  - case: a compound surname with a title
    record: ['100 1# $aVzorová Tichá,$cpaní']

dates-in-name:
  - case: years after the forename
    record: ['100 1# $aVzorová, Alena, 1970-$4aut']
    finds: [warning 100 $a]
    fixed: ['100 1# $aVzorová, Alena,$d1970-$4aut']
    safe: false
  - case: years in brackets in UNIMARC
    flavour: unimarc-bib
    record: ['700 #1 $aVzor$bJan (1901-1980)']
    finds: [warning 700 $b]
    fixed: ['700 #1 $aVzor$bJan$f1901-1980']
    safe: false
  - case: a number that is part of the name
    record: ['100 0# $aMistr roku 1445']

life-dates:
  - case: before Christ in the French way
    flavour: unimarc-bib
    record: ['700 #0 $aPlaton$f0427-0347']
  - case: death before birth
    record: ['100 1# $aVzor, Jan,$d1980-1901']
    finds: [warning 100 $d]
  - case: too long a life
    record: ['100 1# $aVzor, Jan,$d1701-1980']
    finds: [warning 100 $d]
  - case: born in the future
    record: ['100 1# $aVzor, Jan,$d2970-']
    finds: [warning 100 $d]
  - case: before Christ, and a family
    record: ['100 0# $aPlatón,$d427 př. Kr.-347 př. Kr.', '600 34 $aVzorové (rod),$d1400-1900']

life-dates-form:
  - case: blanks and a dash
    record: ['100 1# $aVzor, Jan,$d1901 – 1980']
    finds: [notice 100 $d]
    fixed: ['100 1# $aVzor, Jan,$d1901-1980']
    safe: false
  - case: a shortened year
    record: ['100 1# $aVzor, Jan,$d1890-38']
    finds: [notice 100 $d]
    fixed: ['100 1# $aVzor, Jan,$d1890-1938']
    safe: false
  - case: an asterisk for birth
    record: ['100 1# $aVzor, Jan,$d*1970']
    finds: [notice 100 $d]
    fixed: ['100 1# $aVzor, Jan,$d1970-']
    safe: false
  - case: dates in words
    record: ['100 1# $aVzor, Jan,$dčinný 1901-1920']

repeated-entry:
  - case: the number goes before the roles
    record: ['100 1# $aVzor, Jan$4aut', '700 1# $aVzor, Jan$7xx0000001$4ill']
    finds: [warning 700]
    fixed: ['100 1# $aVzor, Jan$7xx0000001$4aut$4ill']
  - case: a field for each role, outside Czech practice
    profile: plain
    record: ['100 1# $aVzor, Jan$4aut', '700 1# $aVzor, Jan$4ill']
  - case: the author again as illustrator
    record: ['100 1# $aVzor, Jan$4aut', '700 1# $aVzor, Jan$4ill']
    finds: [warning 700]
    fixed: ['100 1# $aVzor, Jan$4aut$4ill']
    safe: false
  - case: a body twice, outside Czech practice
    profile: plain
    record: ['110 2# $aSpolek řek', '710 2# $aSpolek řek.']
    finds: [notice 710]
    fixed: ['110 2# $aSpolek řek']
    safe: false
  - case: a work, a namesake and an owner
    record:
      [
        '100 1# $aVzor, Jan$7xx0000001',
        '700 12 $aVzor, Jan.$tBásně',
        '700 1# $aVzor, Jan$7xx0000002',
        '700 1# $aVzor, Jan$4fmo$5ABA001',
      ]

authority-number-kind:
  - case: a place as a topic
    record: ['650 07 $aBrno (Česko)$7ge000001$2czenas']
    finds: [warning 650 $7]
    fixed: ['651 #7 $aBrno (Česko)$7ge000001$2czenas']
    safe: false
  - case: a topic as a genre
    record: ['655 #7 $aromány$7ph000001$2czenas']
    finds: [warning 655 $7]
  - case: a jurisdiction as a body
    record: ['710 1# $aBrno (Česko)$7ge000001']

authority-number-form:
  - case: capitals and a blank
    record: ['100 1# $aVzor, Jan$7JK 01000001']
    finds: [notice 100 $7]
    fixed: ['100 1# $aVzor, Jan$7jk01000001']
    safe: false
  - case: a title in $7
    record: ['600 14 $aVzor, Jan$7Básně']
    finds: [notice 600 $7]
  - case: a local number
    record: ['100 1# $aVzor, Jan$7abc_us_auth*m01']

authority-number-shared:
  - case: a copied field
    record: ['700 1# $aVzor, Jan$7xx0000001', '700 1# $aTichá, Eva$7xx0000001']
    finds: [notice 700 $7]
    fixed: ['700 1# $aVzor, Jan$7xx0000001', '700 1# $aTichá, Eva']
    safe: false
  - case: one term with two subdivisions
    record: ['650 07 $ařeky$zČesko$7ph000001$2czenas', '650 07 $ařeky$zPolsko$7ph000001$2czenas']

see-reference:
  - case: the same words without the hierarchy
    flavour: marc21-auth
    without: ['100']
    record: ['110 2# $aSpolek řek.$bVýbor', '410 2# $aSpolek řek Výbor']
  - case: the heading again
    flavour: marc21-auth
    record: ['400 1# $aVzorová, Alena']
    finds: [warning 400]
  - case: a form without accents
    flavour: marc21-auth
    record: ['400 1# $aVzorova, Alena']

relator-missing:
  - case: an author with no role
    record: ['040 ## $aABA001$bcze$erda', '100 1# $aVzor, Jan']
    finds: [notice 100 $4]
    fixed: ['040 ## $aABA001$bcze$erda', '100 1# $aVzor, Jan$4aut']
    safe: false
  - case: a work needs no role
    record: ['040 ## $aABA001$bcze$erda', '700 12 $aVzor, Jan.$tBásně']
  - case: before RDA
    record: ['100 1# $aVzor, Jan']

name-order-blank:
  - case: a blank before an inverted name
    record: ['100 ## $aVzor, Jan']
    finds: [notice 100 ind1]
  - case: a name that could be either
    record: ['100 ## $aVzor']

name-order:
  - case: a surname coded as a forename
    record: ['100 0# $aVzorová, Alena']
    finds: [warning 100 ind1]
    fixed: ['100 1# $aVzorová, Alena']
    safe: false
  - case: a king coded as a surname
    record: ['600 14 $aKarel$bIV.']
    finds: [warning 600 ind1]
    fixed: ['600 04 $aKarel$bIV.']
    safe: false
  - case: a byname after a comma
    record: ['100 0# $aJan, z Jenštejna']
  - case: a forename after a name in direct order
    flavour: unimarc-bib
    record: ['700 #0 $aVzorová$bAlena']
    finds: [warning 700 ind2]
    fixed: ['700 #1 $aVzorová$bAlena']
  - case: a king
    flavour: unimarc-bib
    record: ['700 #0 $aKarel$dIV.']
