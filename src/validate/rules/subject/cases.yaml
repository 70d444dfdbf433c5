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
    safe: false
  - case: an authority number proves the source
    record: ['650 04 $ařeky$7ph000001$2czenas']
    finds: [warning 650 ind2]
    fixed: ['650 07 $ařeky$7ph000001$2czenas']
    safe: true
  - case: a Czech authority marked as English
    record: ['650 09 $ařeky$7ph000001$2czenas']
    finds: [warning 650 ind2]
    fixed: ['650 07 $ařeky$7ph000001$2czenas']
    safe: false
  - case: the Czech and the English thesaurus swapped
    record: ['650 07 $ařeky$2eczenas', '650 09 $arivers$2czenas']
    finds: [warning 650 $2, warning 650 $2]
    safe: false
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
  - case: a range that has lost its end
    record: ['045 2# $bd1939']
    finds: [warning 045 ind1]
    fixed: ['045 0# $bd1939']
    safe: false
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

literary-form:
  - case: a novel coded as non-fiction
    record: ['655 #7 $aanglické romány$2czenas']
    finds: [notice 008/33]
    fixed: ['008 240115s2024####xr############000#f#cze##', '655 #7 $aanglické romány$2czenas']
    safe: false
  - case: poems coded as a novel
    record: ['008 240115s2024####xr############000#f#cze##', '655 #7 $ačeská poezie$2czenas']
    finds: [notice 008/33]
    fixed: ['008 240115s2024####xr############000#p#cze##', '655 #7 $ačeská poezie$2czenas']
  - case: two forms
    record: ['655 #7 $ačeské povídky$2czenas', '655 #7 $ačeská dramata$2czenas']
    finds: [notice 008/33]
    fixed:
      [
        '008 240115s2024####xr############000#m#cze##',
        '655 #7 $ačeské povídky$2czenas',
        '655 #7 $ačeská dramata$2czenas',
      ]
  - case: the group alone
    record: ['072 #7 $a821.162.3-2$2Konspekt']
    finds: [notice 008/33]
    fixed: ['008 240115s2024####xr############000#d#cze##', '072 #7 $a821.162.3-2$2Konspekt']
  - case: fiction in general
    record: ['008 240115s2024####xr############000#1#cze##', '655 #7 $ačeské romány$2czenas']
  - case: a study with an edition of the poems
    record: ['655 #7 $astudie$2czenas', '655 #7 $ačeská poezie$2czenas']
  - case: a form named only in a qualifier
    record: ['655 #7 $ascénáře pro divadelní hry$2czenas']
  - case: not coded
    record: ['008 240115s2024####xr############000#|#cze##', '655 #7 $aromány$2czenas']

biography-code:
  - case: an autobiography
    record: ['655 #7 $aautobiografie$2czenas']
    finds: [notice 008/34]
    fixed: ['008 240115s2024####xr############000#0acze##', '655 #7 $aautobiografie$2czenas']
  - case: a life
    record: ['655 #7 $aživotopisy$2czenas']
    finds: [notice 008/34]
    fixed: ['008 240115s2024####xr############000#0bcze##', '655 #7 $aživotopisy$2czenas']
  - case: several lives
    record: ['008 240115s2024####xr############000#0ccze##', '655 #7 $abiografie$2czenas']
  - case: a novel
    record: ['655 #7 $aautobiografické romány$2czenas']

audience-code:
  - case: a book for children coded for adults
    record: ['008 240115s2024####xr#####e######000#0#cze##', '655 #7 $apublikace pro děti$2czenas']
    finds: [notice 008/22]
    fixed: ['008 240115s2024####xr#####j######000#0#cze##', '655 #7 $apublikace pro děti$2czenas']
  - case: an age group
    record: ['008 240115s2024####xr#####b######000#0#cze##', '072 #7 $a821-93$2Konspekt']
  - case: a study of books for children
    record: ['008 240115s2024####xr#####f######000#0#cze##', '072 #7 $a82-93$2Konspekt']

conference-code:
  - case: proceedings
    record: ['655 #7 $asborníky konferencí$2czenas']
    finds: [notice 008/29]
    fixed: ['008 240115s2024####xr############100#0#cze##', '655 #7 $asborníky konferencí$2czenas']
  - case: other collected papers
    record: ['655 #7 $asborníky$2czenas']

festschrift-code:
  - case: a festschrift
    record: ['655 #7 $ajubilejní sborníky$2czenas']
    finds: [notice 008/30]
    fixed: ['008 240115s2024####xr############010#0#cze##', '655 #7 $ajubilejní sborníky$2czenas']
  - case: the anniversary of a town
    record: ['655 #7 $ajubilejní publikace$2czenas']

genre-uncoded:
  - case: no audience
    record: ['655 #7 $apublikace pro děti$2czenas']
    finds: [notice 008/22]
    fixed: ['008 240115s2024####xr#####j######000#0#cze##', '655 #7 $apublikace pro děti$2czenas']
  - case: fiction in general
    record: ['008 240115s2024####xr############000#1#cze##', '655 #7 $ačeské romány$2czenas']
    finds: [notice 008/33]
    fixed: ['008 240115s2024####xr############000#f#cze##', '655 #7 $ačeské romány$2czenas']
  - case: fill characters
    record: ['008 240115s2024####xr#######||||#000#0#cze##', '655 #7 $aslovníky$2czenas']
    finds: [notice 008/24-27]
    fixed: ['008 240115s2024####xr#######d####000#0#cze##', '655 #7 $aslovníky$2czenas']
  - case: a contradiction is left to its own rule
    record: ['655 #7 $aromány$2czenas']

period-agreement:
  - case: another century
    record: ['045 ## $aw3w4', '648 #7 $a1939-1945$2czenas']
    finds: [warning 045]
    fixed: ['045 ## $ax3x4', '648 #7 $a1939-1945$2czenas']
    safe: false
  - case: the right code stays
    record: ['045 ## $ax3x4$au-u-', '648 #7 $a1939-1945$2czenas', '648 #7 $a16. století$2czenas']
    finds: [warning 045]
    fixed: ['045 ## $ax3x4$at-t-', '648 #7 $a1939-1945$2czenas', '648 #7 $a16. století$2czenas']
  - case: a wider code
    record: ['045 ## $ax-x-', '648 #7 $a1939-1945$2czenas']
  - case: a code for a subdivision
    record: ['045 ## $aw-w-', '648 #7 $a1939-1945$2czenas', '650 07 $ařeky$y19. století$2czenas']

period-uncoded:
  - case: no 045
    record: ['648 #7 $a1939-1945$2czenas']
    finds: [notice 045]
    fixed: ['045 ## $ax3x4', '648 #7 $a1939-1945$2czenas']
  - case: a period that has grown
    record: ['045 ## $ax3x4', '648 #7 $a1939-1968$2czenas']
    finds: [notice 045]
    fixed: ['045 ## $ax3x6', '648 #7 $a1939-1968$2czenas']
  - case: more exact than the century
    record: ['045 ## $aw4w9', '648 #7 $a19. století$2czenas']
  - case: a round closing year
    record: ['045 ## $ay0y0', '648 #7 $a2001-2010$2czenas']
  - case: two codes share a period
    record: ['045 ## $aw-w-$ax-x-', '648 #7 $a19.-20. století$2czenas']

area-agreement:
  - case: a Czech town under Germany
    record: ['043 ## $ae-gx---', '651 #7 $aBrno (Česko)$2czenas']
    finds: [notice 043]
    fixed: ['043 ## $ae-gx---$ae-xr---', '651 #7 $aBrno (Česko)$2czenas']
  - case: another region
    record: ['043 ## $ae-xr---$be-xr-jc$2czenas', '651 #7 $aZlínský kraj (Česko)$2czenas']
    finds: [notice 043]
    fixed: ['043 ## $ae-xr---$be-xr-jc$be-xr-zl$2czenas', '651 #7 $aZlínský kraj (Česko)$2czenas']
  - case: Czechoslovakia
    record: ['043 ## $ae-cs---', '651 #7 $aBrno (Česko)$2czenas']

area-uncoded:
  - case: a land and a country
    record: ['651 #7 $aMorava (Česko)$2czenas', '651 #7 $aPolsko$2czenas']
    finds: [notice 043]
    fixed:
      [
        '043 ## $ae-xr---$ae-pl---$be-xr-mr$2czenas',
        '651 #7 $aMorava (Česko)$2czenas',
        '651 #7 $aPolsko$2czenas',
      ]
  - case: a village named like a region
    record: ['043 ## $ae-xr---', '651 #7 $aVysočina (Chrudim, Česko)$2czenas']

english-source:
  - case: no source
    record: ['650 09 $arivers']
    finds: [notice 650 $2]
    fixed: ['650 09 $arivers$2eczenas']
  - case: a source
    record: ['650 09 $arivers$2eczenas']

source-spelling:
  - case: letters swapped
    record: ['650 07 $ařeky$2czneas']
    finds: [warning 650 $2]
    fixed: ['650 07 $ařeky$2czenas']
    safe: false
  - case: an English equivalent
    record: ['650 09 $arivers$2ezenas']
    finds: [warning 650 $2]
    fixed: ['650 09 $arivers$2eczenas']
  - case: a small letter
    record: ['072 #7 $a59$xZoologie$2konspekt']
    finds: [warning 072 $2]
    fixed: ['072 #7 $a59$xZoologie$2Konspekt']
    safe: true
  - case: other sources
    record: ['650 07 $arivers$2mesh', '650 07 $arivers$2agrovocf', '650 07 $arivers$2eurovocen']
