minimal-record:
  - case: a bare book; what no source confirms is a warning
    profile: skcr
    record: ['040 ## $aABA001$erda', '264 #4 $c©2024', '338 ## $asvazek$2rdacarrier']
    finds:
      - error 003
      - error 005
      - warning 040 $b
      - error 072 $a
      - error 264 $a
      - warning 300 $a
      - error 336 $a
      - error 338 $b
      - warning 655 $a
      - warning 900 $a
      - error 910 $a
    fixed: ['040 ## $aABA001$erda$bcze', '264 #4 $c©2024', '338 ## $asvazek$2rdacarrier']
  - case: a complete book under AACR2, classed by UDC alone
    profile: skcr
    record:
      - 'LDR 00000nam#a2200000#a#4500'
      - '003 CZ PrNK'
      - '005 20240115101500.0'
      - '040 ## $aABA001$bcze'
      - '080 ## $a59$2MRF'
      - '260 ## $aBrno :$bLípa,$c2024'
      - '300 ## $a90 s.'
      - '655 #4 $aromány'
      - '900 ## $aABA001'
      - '910 ## $aABA001'
  - case: other profiles do not ask for it
    record: []

forbidden-character:
  - case: typographic signs and a separate accent
    profile: skcr
    record: ["500 ## $a„C\u030caj“ – 1\u00a0díl…"]
    finds: [error 500 $a]
    fixed: ['500 ## $a"Čaj" - 1 díl...']
    safe: true
  - case: a sign with no plain equivalent
    profile: skcr
    record: ['500 ## $a† 1900']
    finds: [error 500 $a]
    fixed: ['500 ## $a† 1900']
  - case: Czech letters
    profile: skcr
    record: ['500 ## $aPříliš žluťoučký kůň ©']
  - case: other profiles accept them
    record: ['500 ## $a„Čaj“']
