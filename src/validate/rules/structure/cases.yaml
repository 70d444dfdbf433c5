# The cases of each rule. See ../../rules.test.ts for what the keys mean.

tag:
  - case: a tag of two digits gets its leading zero
    record: ['20: ## $a978-80-00-00001-5']
    finds: [error 20]
    fixed: ['020 ## $a978-80-00-00001-5']
  - case: a holdings record is checked for it too
    flavour: marc21-other
    record: ['85: ## $aABA001']
    finds: [error 85]
    fixed: ['085 ## $aABA001']
  - case: system fields are no fault
    record: ['FMT BK', 'CAT ## $aTEST']

field-kind:
  - case: a note of bare text
    record: ['500 Obsahuje mapy']
    finds: [error 500]
    fixed: ['500 ## $aObsahuje mapy']
  - case: a control field with subfields
    record: ['003: ## $aCZ PrNK']
    finds: [error 003]
  - case: a control field of bare text
    record: ['003 CZ PrNK']

undefined-field:
  - case: a tag that the format lacks
    record: ['123 ## $atext']
    finds: [error 123]
    fixed: []
  - case: an unknown field among the national ones is never an error
    record: ['974 ## $atext']
    finds: [notice 974]
  - case: local tags
    record: ['590 ## $atext', '996 6# $btext', '029 ## $atext']
  - case: a field of another country's UNIMARC
    flavour: unimarc-auth
    profile: plain
    record: ['103 ## $a19450101']
    finds: [warning 103]
  - case: system fields, whatever they hold
    record: ['CAT: ## $aTEST$b', 'OWN: 12 $Ax']
    alone: true

missing-field:
  - case: no title
    without: ['245']
    finds: [error 245]
  - case: UNIMARC without its general data
    flavour: unimarc-bib
    without: ['100', '801']
    finds: [error 100, warning 801]
  - case: a deleted record may be bare
    without: ['245', '008']
    record: ['LDR 00000dam#a2200000#i#4500']

repeated-field:
  - case: a second title
    record: ['245 00 $aPrvní', '245 00 $aDruhý']
    finds: [error 245]
    fixed: ['245 00 $aPrvní']
  - case: 043 repeats today, whatever older handbooks say
    record: ['043 ## $ae-xr---', '043 ## $ae-xo---']
  - case: a UNIMARC title and author in two scripts
    flavour: unimarc-bib
    record: ['200 1# $aReka', '200 1# $7ca$aРека', '700 #1 $6a01$aVzorova', '700 #1 $6a01$7ca$aВзорова']
    alone: true
  - case: two UNIMARC main authors
    flavour: unimarc-bib
    record: ['700 #1 $aVzorová', '700 #1 $aVzorný']
    finds: [error 700]

obsolete-field:
  - case: the old series statement
    record: ['440 #0 $aEdice Lípa.$pPróza ;$v5', '500 ## $aText']
    finds: [notice 440]
    fixed: ['490 1# $aEdice Lípa. Próza ;$v5', '500 ## $aText', '830 #0 $aEdice Lípa.$pPróza ;$v5']
  - case: an abolished national field
    record: ['962 ## $a08']
    finds: [notice 962]
  - case: the series statement of today
    record: ['490 0# $aEdice Lípa']

indicator:
  - case: a value that the field lacks
    record: ['245 50 $aTichá řeka']
    finds: [error 245 ind1]
    fixed: ['245 00 $aTichá řeka']
  - case: a value in an undefined indicator
    record: ['500 #1 $aPoznámka']
    finds: [error 500 ind2]
    fixed: ['500 ## $aPoznámka']
  - case: not filled in
    record: ['700 ## $aVzorová, Alena']
    finds: [warning 700 ind1]
  - case: obsolete
    record: ['260 0# $aBrno']
    finds: [notice 260 ind1]
  - case: an 880 has the indicators of the field it stands for
    record: ['245 00 $6880-01$aReka', '880 70 $6245-01$aРека']
    finds: [error 880 ind1]
  - case: an authority 920 has those of the heading
    flavour: marc21-auth
    record: ['920 2# $aVzorová, Alena', '920 8# $aVzorová, A.']
    finds: [notice 920 ind1, error 920 ind1]
  - case: an embedded field has its own
    flavour: unimarc-bib
    record: ['461 #1 $120015$aEdice Lípa']
    finds: [warning 461 $1]
    fixed: ['461 #1 $12001 $aEdice Lípa']
  - case: English equivalents
    record: ['650 09 $arivers$2eczenas', '655 #9 $anovels$2eczenas']
  - case: a non-filing count in an undefined UNIMARC indicator
    flavour: unimarc-bib
    record: ['200 14 $aThe river']
    finds: [warning 200 ind2]
  - case: the local value 9 in UNIMARC as published
    flavour: unimarc-bib
    profile: plain
    record: ['225 9# $aEdice Lípa']
    finds: [warning 225 ind1]

designator:
  - case: a capital code and a sign as indicator in a holdings record
    flavour: marc21-other
    record: ['852 *# $AABA001']
    finds: [error 852 ind1, error 852 $A]
    fixed: ['852 ## $AABA001']
  - case: a holdings record has no other checks
    flavour: marc21-other
    record: ['852 99 $aABA001$aABA002', '123 ## $atext']

undefined-subfield:
  - case: a code that the field lacks
    record: ['245 00 $aTichá řeka$yromán']
    finds: [error 245 $y]
    fixed: ['245 00 $aTichá řeka']
  - case: a capital code
    record: ['500 ## $APoznámka']
    finds: [error 500 $A]
    fixed: ['500 ## $aPoznámka']
  - case: an embedded field is judged by its own tag
    flavour: unimarc-bib
    record: ['461 #1 $1001123$12001 $aEdice Lípa$v5$1700 1$aVzorová$bAlena$w5']
    finds: [warning 461 $w]
    fixed: ['461 #1 $1001123$12001 $aEdice Lípa$v5$1700 1$aVzorová$bAlena']
  - case: the national subfields, and the local $9
    record: ['072 #7 $a59$xZoologie$2Konspekt$92', '700 1# $aVzorová, Alena$7xx0000001', '500 ## $aText$9x']
  - case: a subfield of another country's UNIMARC
    flavour: unimarc-auth
    profile: plain
    record: ['035 ## $a123$d20240115']
    finds: [warning 035 $d]
  - case: what Czech UNIMARC added to names
    flavour: unimarc-bib
    record:
      [
        '700 #1 $aVzorová$bAlena$tTichá řeka',
        '712 02 $aSpolek Lípa$kx$sx$tx',
        '607 1# $aBrno',
        '608 0# $aromány',
        '531 1# $aTichá ř.',
      ]
    alone: true
  - case: and to authorities
    flavour: unimarc-auth
    record:
      [
        '200 #1 $aVzorová$bAlena$3xx0000001',
        '400 #1 $aVzorná$tTichá řeka',
        '410 02 $aLípa$tStanovy',
        '450 ## $atoky$tx',
      ]
    alone: true
  - case: what the national authority file uses
    flavour: marc21-auth
    record:
      [
        '080 ## $a556$cvoda$dwater$2MRF',
        '400 1# $aVzorná, A.$0o$2x',
        '410 2# $aLípa$0o$2x',
        '750 07 $arivers$2eczenas',
        '751 07 $aBrno$2eczenas',
        '856 42 $uhttps://example.org/$4N',
      ]
    alone: true

repeated-subfield:
  - case: two subtitles
    record: ['245 00 $aTichá řeka :$bromán :$bprvní díl']
    finds: [error 245 $b]
    fixed: ['245 00 $aTichá řeka :$bromán : první díl']
  - case: the same source twice
    record: ['650 07 $ařeky$2czenas$2czenas']
    finds: [error 650 $2]
    fixed: ['650 07 $ařeky$2czenas']
    safe: true
  - case: each embedded field has its own $a
    flavour: unimarc-bib
    record: ['461 #1 $12001 $aEdice Lípa$1700 1$aVzorová$1701 1$aVzorný']
  - case: repeats that the subject handbook shows
    record: ['630 07 $aBible.$pN.Z.$pSkutky apoštolů$2czenas']
  - case: $9 is the libraries' own
    flavour: unimarc-bib
    record: ['700 #1 $aVzorová$bAlena$9návrh$9autorka']
    finds: [warning 700 $9]

missing-subfield:
  - case: 911 needs a sigla and a status, 912 a sigla
    record: ['911 ## $r1990', '912 ## $r1990']
    finds: [error 911 $a, error 911 $d, error 912 $a]
  - case: complete
    record: ['911 ## $aABA001$dzdigitalizováno', '912 ## $aABA001']
  - case: nothing is mandatory inside an embedded field
    flavour: unimarc-bib
    record: ['461 #1 $12001 $v5']
    alone: true

obsolete-subfield:
  - case: the old number of a meeting
    record: ['711 2# $aSjezd knihovníků$b5.']
    finds: [warning 711 $b]
  - case: the number of today
    record: ['711 2# $aSjezd knihovníků$n(5.)']

empty-subfield:
  - case: the neighbours stay
    record: ['264 #1 $aBrno :$b$c2024']
    finds: [warning 264 $b]
    fixed: ['264 #1 $aBrno :$c2024']
    safe: true
  - case: blanks are codes in coded data
    flavour: unimarc-bib
    record: ['886 2# $2marc21$a500$b  $aText']
  - case: blank indicators of a field kept in an authority record
    flavour: marc21-auth
    record: ['886 2# $2unimarc$a399$b  $aText']

empty-field:
  - case: nothing but an empty subfield
    record: ['500 ## $a']
    finds: [warning 500 $a]
    fixed: []
    safe: true
  - case: an empty title is not removed
    record: ['245 00']
    finds: [warning 245]
  - case: a note
    record: ['500 ## $aText']

main-entry:
  - case: a person and a body
    record: ['100 1# $aVzorová, Alena', '110 2# $aSpolek Lípa']
    finds: [error 110]
    fixed: ['100 1# $aVzorová, Alena', '710 2# $aSpolek Lípa']
  - case: the same in UNIMARC
    flavour: unimarc-bib
    record: ['700 #1 $aVzorová$bAlena', '710 02 $aSpolek Lípa']
    finds: [error 710]
    fixed: ['700 #1 $aVzorová$bAlena', '711 02 $aSpolek Lípa']
  - case: one main and one added entry
    record: ['100 1# $aVzorová, Alena', '710 2# $aSpolek Lípa']

heading:
  - case: none
    flavour: marc21-auth
    without: ['100']
    finds: [error 100]
  - case: two
    flavour: marc21-auth
    record: ['150 ## $ařeky']
    finds: [error 150]
  - case: UNIMARC repeats a heading in another script
    flavour: unimarc-auth
    record: ['200 #1 $7ba0yba0y$aVzorova', '200 #1 $7ba0yca0y$aВзорова']

coded-length:
  - case: blanks collapsed by a web page give one error
    record: ['008 240115s2024#xr#000#0#cze']
    finds: [error 008]
    alone: true
    fixed: ['008 240115s2024####xr############000#0#cze##']
  - case: the audience is the likeliest place for a lone code
    record: ['008 240115s2024#xr#g#000#f#cze#d']
    finds: [error 008]
    fixed: ['008 240115s2024####xr#####g######000#f#cze#d']
  - case: unless 300 says there are illustrations
    record: ['008 240115s2024#xr#a#000#0#cze#d', '300 ## $a90 stran :$bilustrace']
    finds: [error 008]
    fixed: ['008 240115s2024####xr#a##########000#0#cze#d', '300 ## $a90 stran :$bilustrace']
  - case: the language stays in its place, however much is blank before it
    record: ['008 240115s2024#xr#g#cze#d']
    finds: [error 008]
    fixed: ['008 240115s2024####xr#####g############cze#d']
    safe: false
  - case: a page wrapped inside the field
    record: ["008 240115s2024#xr#000#0#cze\n\t\td"]
    finds: [error 008]
    fixed: ['008 240115s2024####xr############000#0#cze#d']
  - case: a blank too few in the middle is not padded at the end
    record: ['008 240115s2024####xr###########000#0#cze##']
    finds: [error 008]
    alone: true
    fixed: ['008 240115s2024####xr############000#0#cze##']
    safe: false
  - case: surplus blanks at the end
    record: ['008 240115s2024####xr############000#0#cze#####']
    finds: [error 008]
    fixed: ['008 240115s2024####xr############000#0#cze##']
    safe: true
  - case: a short 007
    record: ['007 t']
    finds: [warning 007]
    fixed: ['007 t|']
  - case: a short leader, in any record
    flavour: marc21-other
    record: ['LDR 00000nu']
    finds: [error LDR]
  - case: the last positions of an electronic resource are optional
    record: ['007 cr#cn#']

coded-position:
  - case: an unknown digit is u
    record: ['008 240115s197?####xr############000#0#cze##']
    finds: [error 008/07-10]
    fixed: ['008 240115s197u####xr############000#0#cze##']
  - case: a country in capitals
    record: ['008 240115s2024####XR############000#0#cze##']
    finds: [error 008/15-17]
    fixed: ['008 240115s2024####xr############000#0#cze##']
    safe: true
  - case: one wrong code among several
    record: ['008 240115s2024####xr#a7#########000#0#cze##']
    finds: [error 008/18-21]
  - case: the leader
    record: ['LDR 00000xam#a2200000#i#4500']
    finds: [error LDR/05]
  - case: an undefined position
    record: ['008 240115s2024####xr############000x0#cze##']
    finds: [warning 008/32]
    fixed: ['008 240115s2024####xr############000#0#cze##']
  - case: UNIMARC general data
    flavour: unimarc-bib
    record: ['100 ## $a20240115d2024    m  y0qqyy50      ba']
    finds: [error 100 $a/22-24]
  - case: fill characters
    record: ['008 240115s2024####xr#|||||||||||||||||cze||']
  - case: a film has other positions than a book
    record: ['LDR 00000ngm#a2200000#i#4500', '008 240115s2024####xr#---#g##########vlcze##']
  - case: a sign stored in place of a blank
    flavour: unimarc-auth
    record: ['106 ## $a0$b#']
    finds: [warning 106 $b/00]

blank-position:
  - case: neighbours are reported together
    profile: plain
    record: ['008 240115s2024####xr################0#cze##']
    finds: [warning 008/29-31]
    fixed: ['008 240115s2024####xr############|||#0#cze##']
  - case: a blank that is a code
    record: ['008 240115s2024####xr############000#0#cze##']
  - case: Czech practice does not ask for the positions of the material
    record: ['008 240115s2024####xr##################cze##']
    finds: [notice 008/29-33]
    fixed: ['008 240115s2024####xr############|||#|#cze##']
  - case: but it does for the country
    record: ['008 240115s2024####################0#0#cze##']
    finds: [warning 008/15-17, notice 008/29-30]
  - case: UNIMARC systems write blanks for what is not coded
    flavour: unimarc-bib
    record: ['105 ## $ay            ']
    finds: [notice 105 $a/08-12]

code-list:
  - case: a language in capitals
    record: ['041 1# $acze$hENG']
    finds: [error 041 $h]
    fixed: ['041 1# $acze$heng']
    safe: true
  - case: languages run together
    record: ['041 0# $aczeeng']
    finds: [warning 041 $a]
    fixed: ['041 0# $acze$aeng']
    safe: true
  - case: an area without its hyphens
    record: ['043 ## $ae-xr']
    finds: [error 043 $a]
    fixed: ['043 ## $ae-xr---']
  - case: a role in words
    record: ['700 1# $aVzorová, Alena$4translator']
    finds: [warning 700 $4]
    fixed: ['700 1# $aVzorová, Alena$4trl']
  - case: an open list, and the country of provenance
    flavour: marc21-auth
    record: ['900 ## $aX-NÁVRH', '909 ## $aCesko']
    finds: [notice 900 $a, notice 909 $a]
  - case: a proposal not yet revised
    flavour: marc21-auth
    record: ['900 ## $a*J-NÁVRH', '909 ## $aCZ']
  - case: languages from another list, and a source that is only suggested
    record: ['041 07 $acs$2iso639-1', '650 07 $ařeky$2mujheslar']

obsolete-code:
  - case: comic strips
    record: ['008 240115s2024####xr############000#c#cze##']
    finds: [notice 008/33]
    alone: true
  - case: the old meaning of Leader/19
    record: ['LDR 00000nam#a2200000#ir4500']
    finds: [notice LDR/19]
    alone: true
  - case: a withdrawn language code
    record: ['041 1# $acze$hscr']
    finds: [notice 041 $h]
  - case: its successor
    record: ['041 1# $acze$hhrv']

embedded-field:
  - case: a proposal without a tag
    flavour: marc21-auth
    record: ['930 ## $1Vzorová, A.']
    finds: [error 930 $1]
  - case: a proposal with a caret for a blank
    flavour: marc21-auth
    record: ['930 ## $14001^$aVzorová, A.']
