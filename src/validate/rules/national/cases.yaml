once-per-sigla:
  - case: two shelf marks of one library
    record: ['910 ## $aABA001$bI 1', '910 ## $aBOA001$b2', '910 ## $aABA001$bI 2']
    finds: [error 910 $a]
    fixed: ['910 ## $aABA001$bI 1$bI 2', '910 ## $aBOA001$b2']
  - case: two states of digitisation cannot be merged
    record: ['911 ## $aABA001$dzdigitalizováno', '911 ## $aABA001$ddigitalizuje se']
    finds: [error 911 $a]
    fixed: ['911 ## $aABA001$dzdigitalizováno', '911 ## $aABA001$ddigitalizuje se']
  - case: two libraries
    record: ['910 ## $aABA001', '910 ## $aBOA001']

annotation-language:
  - case: no language
    record: ['520 #9 $aA novel.']
    finds: [error 520 $9]
    fixed: ['520 #9 $aA novel.$9eng']
  - case: no indicator
    record: ['520 ## $aA novel.$9eng']
    finds: [warning 520 ind2]
    fixed: ['520 #9 $aA novel.$9eng']
  - case: both, and neither
    record: ['520 #9 $aA novel.$9eng', '520 9# $aRomán.']

status-code:
  - case: a blank after the code
    flavour: marc21-auth
    record: ['906 ## $aza 20240115$bvzor']
    finds: [warning 906 $a]
    alone: true
    fixed: ['906 ## $aza20240115$bvzor']
    safe: true
  - case: a day that is not, and a code that the list lacks
    flavour: marc21-auth
    record: ['906 ## $aop20240230', '906 ## $aqq20240115']
    finds: [warning 906 $a, notice 906 $a]
    alone: true
  - case: an authority
    flavour: marc21-auth
    record: ['906 ## $aza20240115$bvzor']
  - case: a correction in the union catalogue
    record: ['906 ## $aFU20110217$bABA001']

replacement-link:
  - case: in a live record
    flavour: marc21-auth
    record: ['901 ## $axx0000002']
    finds: [warning 901]
    fixed: []
  - case: to the record itself
    flavour: marc21-auth
    record: ['LDR 00000dz##a2200000n##4500', '901 ## $avzor1']
    finds: [warning 901 $a]
  - case: in a deleted record
    flavour: marc21-auth
    record: ['LDR 00000dz##a2200000n##4500', '901 ## $axx0000002']

authority-status:
  - case: another word
    flavour: marc21-auth
    record: ['950 0# $ahotovo']
    finds: [notice 950 $a]
    alone: true
    fixed: ['950 0# $adefinitivní']
  - case: an administrative unit
    flavour: marc21-auth
    record: ['950 1# $asprávní celek']

item-date:
  - case: a date as it is spoken
    record: ['993 ## $d5. 1. 2024']
    finds: [notice 993 $d]
    fixed: ['993 ## $d20240105']
    safe: false
  - case: no such day
    record: ['993 ## $s20240231']
    finds: [notice 993 $s]
  - case: a date, and another use of the field
    record: ['993 ## $d20240105$sano']

item-price:
  - case: crowns with a dash
    record: ['993 ## $h1 349,- Kč']
    finds: [notice 993 $h]
    fixed: ['993 ## $h1349.00']
    safe: false
  - case: a price, and another use of the field
    record: ['993 ## $h349.50$aY']

holding-years:
  - case: a range that runs backwards
    record: ['910 ## $aABC001$r1990-92,2015-2004']
    finds: [notice 910 $r]
  - case: shortened years across a century
    record: ['910 ## $aABC001$r1998-02,05-']

cnb-number:
  - case: capitals and a blank
    record: ['015 ## $aČNB 001234567']
    finds: [warning 015 $a]
    fixed: ['015 ## $acnb001234567']
    safe: false
  - case: a digit short
    record: ['015 ## $acnb00123456']
    finds: [warning 015 $a]
  - case: a right number and a foreign one
    record: ['015 ## $acnb001234567', '015 ## $aGBA123456$2bnb']
