source-missing:
  - case: a national heading
    record: ['650 07 $ařeky$7ph000001']
    finds: [error 650 $2]
    fixed: ['650 07 $ařeky$7ph000001$2czenas']
    safe: true
  - case: a Konspekt group
    record: ['072 #7 $a59$xZoologie']
    finds: [error 072 $2]
    fixed: ['072 #7 $a59$xZoologie$2Konspekt']
  - case: outside Czech practice no source is guessed
    profile: plain
    record: ['650 #7 $aRivers']
    finds: [error 650 $2]
    fixed: ['650 #4 $aRivers']
  - case: a source, and none needed
    record: ['648 #7 $a1862$2fast', '655 #4 $aromány']

source-indicator:
  - case: a source with indicator 4
    record: ['650 04 $ařeky$2czenas']
    finds: [warning 650 ind2]
    fixed: ['650 07 $ařeky$2czenas']
    safe: true
  - case: the Czech and the English thesaurus swapped
    record: ['650 09 $ařeky$2czenas', '650 07 $arivers$2eczenas']
    finds: [warning 650 ind2, warning 650 ind2]
    fixed: ['650 07 $ařeky$2czenas', '650 09 $arivers$2eczenas']
  - case: each with its own
    record: ['650 07 $ařeky$2czenas', '650 09 $arivers$2eczenas', '651 #9 $aCzechia']

name-subdivision:
  - case: a subdivided person
    record: ['600 17 $aVzorová, Alena$xdopisy$2czenas']
    finds: [notice 600 $x]
  - case: a subdivided topic, and a heading from another thesaurus
    record: ['650 07 $ařeky$zČesko$2czenas', '600 10 $aVzorová, Alena$vCorrespondence']

area-code:
  - case: a region alone
    record: ['043 ## $be-xr-jc']
    finds: [warning 043 $2, warning 043 $b]
    fixed: ['043 ## $ae-xr---$be-xr-jc$2czenas']
    safe: true
  - case: a source without a region
    record: ['043 ## $ae-xr---$2czenas']
    finds: [warning 043 $2]
    fixed: ['043 ## $ae-xr---']
  - case: complete
    record: ['043 ## $ae-gx---$ae-xr---$be-xr-jc$be-xr-pg$2czenas']

period-code:
  - case: years in place of a code
    record: ['045 ## $a1939-1945']
    finds: [error 045 $a]
    alone: true
    fixed: ['045 ## $ax3x4']
  - case: the end first
    record: ['045 ## $ax4w-']
    finds: [warning 045 $a]
    fixed: ['045 ## $aw-x4']
  - case: an open start
    record: ['045 ## $a--v9']
    finds: [warning 045 $a]
    alone: true
    fixed: ['045 ## $aa0v9']
  - case: from before Christ, and within a century
    record: ['045 ## $ad5e-$ax-x3$ax3x-$aa0a0']

period-indicator:
  - case: a range announced and none given
    record: ['045 2# $ax3x4']
    finds: [warning 045 ind1]
    fixed: ['045 ## $ax3x4']
    safe: true
  - case: a range
    record: ['045 2# $bd1939$bd1945']

konspekt:
  - case: the wrong category
    record: ['072 #7 $a59$xZoologie$2Konspekt$925']
    finds: [warning 072 $9]
    fixed: ['072 #7 $a59$xZoologie$2Konspekt$92']
  - case: the name of another group
    record: ['072 #7 $a59$xBotanika$2Konspekt$92']
    finds: [warning 072 $x]
    fixed: ['072 #7 $a59$xZoologie$2Konspekt$92']
  - case: a notation that the list lacks
    record: ['072 #7 $a59.9$xZoologie$2Konspekt']
    finds: [notice 072 $a]
    alone: true
    fixed: ['072 #7 $a59$xZoologie$2Konspekt']
  - case: an earlier wording, and another scheme
    record: ['072 #7 $a39$xEtnologie. Etnografie. Folklor$2Konspekt$91', '072 #7 $aFIC$2bisacsh']

udc-edition:
  - case: none
    record: ['080 ## $a59']
    finds: [warning 080 $2]
    fixed: ['080 ## $a59$2MRF']
  - case: misspelt
    record: ['080 ## $a59$2mrf sel']
    finds: [notice 080 $2]
    fixed: ['080 ## $a59$2MRF-sel']
  - case: the usual ones
    record: ['080 ## $a59$2MRF-sel', '080 ## $a58$2undef', '080 ## $a57$2MRF_2014']

nature-of-contents:
  - case: a textbook
    record: ['655 #7 $aučebnice základních škol$2czenas']
    finds: [notice 008/24-27]
    fixed: ['008 240115s2024####xr#######p####000#0#cze##', '655 #7 $aučebnice základních škol$2czenas']
  - case: a comic under its older code
    record: ['008 240115s2024####xr############000#c#cze##', '655 #7 $akomiksy$2czenas']
