isbn:
  - case: a wrong check digit
    record: ['020 ## $a978-80-00-00001-6$q(vázáno)']
    finds: [error 020 $a]
    fixed: ['020 ## $z978-80-00-00001-6$q(vázáno)']
  - case: a digit too few
    record: ['020 ## $a80-00-0001-6']
    finds: [error 020 $a]
  - case: an ISMN
    record: ['020 ## $a979-0-2600-0043-8']
    finds: [error 020 $a]
    fixed: ['024 2# $a979-0-2600-0043-8']
  - case: the ISBN of another edition
    record: ['776 08 $z80-00-00001-7']
    finds: [warning 776 $z]
  - case: UNIMARC
    flavour: unimarc-bib
    record: ['010 ## $a80-00-00001-7']
    finds: [error 010 $a]
    fixed: ['010 ## $z80-00-00001-7']
  - case: right numbers, and a wrong one in its place
    record:
      [
        '020 ## $a978-80-00-00001-5',
        '020 ## $a0-8044-2957-X',
        '020 ## $a80-00-00001-6 2. díl',
        '020 ## $z123',
      ]
  - case: 902 is a local field outside Czech practice
    profile: plain
    record: ['902 ## $a240115']

isbn-hyphens:
  - case: none, and misplaced
    record: ['020 ## $a9788000000015', '020 ## $a80-000-0001-6']
    finds: [warning 020 $a, warning 020 $a]
    fixed: ['020 ## $a978-80-00-00001-5', '020 ## $a80-00-00001-6']
    safe: true
  - case: MARC 21 as published has none
    profile: plain
    record: ['020 ## $a9788000000015']

issn:
  - case: a wrong check digit
    record: ['022 ## $a1234-5678']
    finds: [error 022 $a]
    fixed: ['022 ## $y1234-5678']
  - case: no hyphen, in a series
    record: ['490 0# $aLípa,$x12345679 ;$v5']
    finds: [warning 490 $x]
    fixed: ['490 0# $aLípa,$x1234-5679 ;$v5']
    safe: true
  - case: right numbers
    record: ['022 ## $a1234-5679', '776 08 $x2434-561X', '780 00 $x(1234-5679)']

ismn:
  - case: a wrong check digit
    record: ['024 2# $aM-2600-0043-9']
    finds: [error 024 $a]
    fixed: ['024 2# $zM-2600-0043-9']
  - case: both forms, and a number of another kind
    record: ['024 2# $aM-2600-0043-8', '024 2# $a979-0-2600-0043-8', '024 8# $a12']

ean:
  - case: a wrong check digit, and an EAN given as a UPC
    record: ['024 3# $a9788000000016', '024 1# $a9788000000015']
    finds: [error 024 $a, error 024 $a]
    fixed: ['024 3# $z9788000000016', '024 1# $z9788000000015']
  - case: right numbers
    record: ['024 3# $a9788000000015', '024 1# $a036000291452']

number-text:
  - case: a binding after the number
    record: ['020 ## $a80-00-00001-6 (brož.) :$cKč 90']
    finds: [notice 020 $a]
    fixed: ['020 ## $a80-00-00001-6$q(brož.) :$cKč 90']
    safe: true
  - case: the letters ISBN
    record: ['020 ## $aISBN 80-00-00001-6']
    finds: [warning 020 $a]
    fixed: ['020 ## $a80-00-00001-6']
    safe: true
  - case: a binding and no number
    record: ['020 ## $a(brož.)']
    finds: [notice 020 $a]
    alone: true
    fixed: ['020 ## $q(brož.)']
  - case: the colon before a price, in Czech practice
    record: ['020 ## $a80-00-00001-6 :$cKč 90']
    finds: [notice 020 $a]
  - case: the colon before a price, as published
    profile: plain
    record: ['020 ## $a8000000016 :$cKč 90']

real-date:
  - case: days that are not
    record: ['005 20230229101500.0', '008 241301s2024####xr############000#0#cze##']
    finds: [error 005, error 008/00-05]
  - case: a time without its tenths
    record: ['005 20240115101500']
    finds: [warning 005]
    fixed: ['005 20240115101500.0']
    safe: true
  - case: day and year swapped in UNIMARC
    flavour: unimarc-bib
    record: ['801 #0 $aCZ$bABA001$c15012024']
    finds: [error 801 $c]
  - case: leap days
    record: ['005 20240229235959.0', '008 000229s2024####xr############000#0#cze##']

sigla:
  - case: small letters, a blank, and O for zero
    record: ['040 ## $aaba001$bcze', '910 ## $aBOA 0O1']
    finds: [warning 040 $a, warning 910 $a]
    fixed: ['040 ## $aABA001$bcze', '910 ## $aBOA001']
    safe: true
  - case: a name in place of a sigla
    record: ['910 ## $aknihovna']
    finds: [warning 910 $a]
  - case: foreign agencies
    record: ['040 ## $aDLC$bcze$dDE-101$dOCoLC$dABA001']

url:
  - case: no scheme, and a mistyped one
    record: ['856 40 $uwww.example.org/kniha', '856 40 $uhttp:/example.org/a b']
    finds: [warning 856 $u, warning 856 $u]
    fixed: ['856 40 $uhttps://www.example.org/kniha', '856 40 $uhttp://example.org/a%20b']
  - case: addresses of several kinds
    record: ['856 40 $uhttps://example.org/?q=řeka#1', '856 ## $uurn:nbn:cz:vzor-000001']

udc:
  - case: typographic marks
    record: ['080 ## $a94(437)“1944”$2MRF', '080 ## $a81´37$2MRF']
    finds: [warning 080 $a, warning 080 $a]
    fixed: ['080 ## $a94(437)"1944"$2MRF', "080 ## $a81'37$2MRF"]
    safe: true
  - case: blanks around a sign
    record: ['080 ## $a62 :65$2MRF']
    finds: [warning 080 $a]
    fixed: ['080 ## $a62:65$2MRF']
  - case: an open bracket, an open quotation, a name alone, a comma
    record: ['080 ## $a(437.3$2MRF', '080 ## $a94"19$2MRF', '080 ## $aBrno$2MRF', '080 ## $a821,162$2MRF']
    finds: [warning 080 $a, warning 080 $a, warning 080 $a, warning 080 $a]
  - case: the forms that UDC has
    record:
      - '080 ## $a75.036/.038$2MRF'
      - '080 ## $a[62+65]:687(0:82-31)"19"$2MRF'
      - "080 ## $a811.162.3'36$2MRF"
      - '080 ## $a929 Vzorová, A.$2MRF'
      - '080 ## $a(=162.3)$2MRF'

duplicate-field:
  - case: the same subject twice
    record: ['650 07 $ařeky$2czenas', '650 07 $alesy$2czenas', '650 07 $ařeky$2czenas']
    finds: [warning 650]
    fixed: ['650 07 $ařeky$2czenas', '650 07 $alesy$2czenas']
    safe: true
  - case: two copies
    record: ['996 ## $lsklad', '996 ## $lsklad', '852 ## $aABA001', '852 ## $aABA001']

duplicate-number:
  - case: the same system number as an earlier record
    earlier: ['001 v1', '035 ## $a(OCoLC)1']
    record: ['001 v2', '035 ## $a(OCoLC)1']
    finds: [warning 035 $a]
  - case: the same 001 from two libraries
    earlier: ['001 1', '003 ABA001']
    record: ['001 1', '003 BOA001']
  - case: a record loaded twice is reported once
    earlier: ['001 v1', '035 ## $a(OCoLC)1']
    record: ['001 v1', '035 ## $a(OCoLC)1']
    finds: [warning 001]

stray-space:
  - case: at the ends and inside
    record: ['264 #1 $aBrno : $bLípa  a syn,$c2024']
    finds: [notice 264 $a]
    fixed: ['264 #1 $aBrno :$bLípa a syn,$c2024']
    safe: true
  - case: a control number of the Library of Congress, and a local field
    record: ['010 ## $a   85000002 ', '990 ## $a x ']
  - case: room for the last year and the number of volumes
    record: ['260 ## $aBrno :$bLípa,$c1990-    .', '300 ## $a   svazků']

control-character:
  - case: a vertical tab
    record: ["500 ## $aPrvní\vdruhý"]
    finds: [error 500 $a]
    fixed: ['500 ## $aPrvní druhý']
    safe: true
  - case: an escape, which may be the rest of a letter
    record: ["500 ## $aText\e"]
    finds: [error 500 $a]
    fixed: ['500 ## $aText']
    safe: false
  - case: a wrapped line
    record: ["500 ## $aPrvní\n   druhý"]
    finds: [warning 500 $a]
    fixed: ['500 ## $aPrvní druhý']
  - case: never an error in a system field
    record: ["CAT ## $aTEST\x01"]
    finds: [notice CAT $a]
  - case: the marks of non-sorting text
    record: ["245 00 $a\x98The \x9criver", "246 3# $a\x88A \x89river"]

decomposed-letter:
  - case: c and a caron
    record: ["500 ## $ac\u030caj"]
    finds: [notice 500 $a]
    fixed: ['500 ## $ačaj']
    safe: true
  - case: an accent that has no composed form
    record: ["500 ## $at\u0361s"]

double-encoding:
  - case: through Windows-1252 and through Windows-1250
    record: ['500 ## $aTichÃ¡ Å™eka', '520 ## $aTichĂˇ Ĺ™eka']
    finds: [warning 500 $a, warning 520 $a]
    fixed: ['500 ## $aTichá řeka', '520 ## $aTichá řeka']
    safe: true
  - case: through ISO 8859-1, whose controls are not reported besides
    record: ["500 ## $aTichÃ¡ Å\x99eka"]
    finds: [warning 500 $a]
    alone: true
    fixed: ['500 ## $aTichá řeka']
  - case: one garbled word among sound ones
    record: ['500 ## $aTichá Å™eka']
    finds: [warning 500 $a]
    fixed: ['500 ## $aTichá řeka']
    safe: false
  - case: real letters
    record:
      ['500 ## $aPÄŤ', '500 ## $aDĹŽKA', '500 ## $aSÃO PAULO, Århus, ÄÖ, châtaigne', '500 ## $a«A MAÇÃ»']

lost-character:
  - case: a replacement character
    record: ["500 ## $a\ufffdeka"]
    finds: [warning 500 $a]
  - case: a question mark
    record: ['500 ## $a[Brno?]']

stray-delimiter:
  - case: subfields that were never split
    record: ['264 #1 $aBrno :{dollar}{dollar}bLípa,{dollar}{dollar}c2024']
    finds: [warning 264 $a]
    fixed: ['264 #1 $aBrno :$bLípa,$c2024']
  - case: a price
    record: ['020 ## $cUS{dollar}15.00']
