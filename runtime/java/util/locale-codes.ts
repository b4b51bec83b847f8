// The codes that JDK 25 reports, in tables of words.

/** ISO 639: two letters, then three. */
export const LANGUAGES = `aaaar ababk aeave afafr akaka amamh anarg arara asasm avava ayaym azaze babak bebel bgbul bhbih
  bibis bmbam bnben bobod brbre bsbos cacat ceche chcha cocos crcre csces cuchu cvchv cycym dadan
  dedeu dvdiv dzdzo eeewe elell eneng eoepo esspa etest eueus fafas ffful fifin fjfij fofao frfra
  fyfry gagle gdgla glglg gngrn guguj gvglv hahau heheb hihin hohmo hrhrv hthat huhun hyhye hzher
  iaina idind ieile igibo iiiii ikipk inind ioido isisl itita iuiku iwheb jajpn jiyid jvjav kakat
  kgkon kikik kjkua kkkaz klkal kmkhm knkan kokor krkau kskas kukur kvkom kwcor kykir lalat lbltz
  lglug lilim lnlin lolao ltlit lulub lvlav mgmlg mhmah mimri mkmkd mlmal mnmon momol mrmar msmsa
  mtmlt mymya nanau nbnob ndnde nenep ngndo nlnld nnnno nonor nrnbl nvnav nynya ococi ojoji omorm
  orori ososs papan pipli plpol pspus ptpor quque rmroh rnrun roron rurus rwkin sasan scsrd sdsnd
  sesme sgsag sisin skslk slslv smsmo snsna sosom sqsqi srsrp ssssw stsot susun svswe swswa tatam
  tetel tgtgk ththa titir tktuk tltgl tntsn toton trtur tstso tttat twtwi tytah uguig ukukr ururd
  uzuzb veven vivie vovol wawln wowol xhxho yiyid yoyor zazha zhzho zuzul`;

/** ISO 3166-1: two letters, then three. */
export const COUNTRIES = `ADAND AEARE AFAFG AGATG AIAIA ALALB AMARM AOAGO AQATA ARARG ASASM ATAUT AUAUS AWABW AXALA AZAZE
  BABIH BBBRB BDBGD BEBEL BFBFA BGBGR BHBHR BIBDI BJBEN BLBLM BMBMU BNBRN BOBOL BQBES BRBRA BSBHS
  BTBTN BVBVT BWBWA BYBLR BZBLZ CACAN CCCCK CDCOD CFCAF CGCOG CHCHE CICIV CKCOK CLCHL CMCMR CNCHN
  COCOL CRCRI CUCUB CVCPV CWCUW CXCXR CYCYP CZCZE DEDEU DJDJI DKDNK DMDMA DODOM DZDZA ECECU EEEST
  EGEGY EHESH ERERI ESESP ETETH FIFIN FJFJI FKFLK FMFSM FOFRO FRFRA GAGAB GBGBR GDGRD GEGEO GFGUF
  GGGGY GHGHA GIGIB GLGRL GMGMB GNGIN GPGLP GQGNQ GRGRC GSSGS GTGTM GUGUM GWGNB GYGUY HKHKG HMHMD
  HNHND HRHRV HTHTI HUHUN IDIDN IEIRL ILISR IMIMN ININD IOIOT IQIRQ IRIRN ISISL ITITA JEJEY JMJAM
  JOJOR JPJPN KEKEN KGKGZ KHKHM KIKIR KMCOM KNKNA KPPRK KRKOR KWKWT KYCYM KZKAZ LALAO LBLBN LCLCA
  LILIE LKLKA LRLBR LSLSO LTLTU LULUX LVLVA LYLBY MAMAR MCMCO MDMDA MEMNE MFMAF MGMDG MHMHL MKMKD
  MLMLI MMMMR MNMNG MOMAC MPMNP MQMTQ MRMRT MSMSR MTMLT MUMUS MVMDV MWMWI MXMEX MYMYS MZMOZ NANAM
  NCNCL NENER NFNFK NGNGA NINIC NLNLD NONOR NPNPL NRNRU NUNIU NZNZL OMOMN PAPAN PEPER PFPYF PGPNG
  PHPHL PKPAK PLPOL PMSPM PNPCN PRPRI PSPSE PTPRT PWPLW PYPRY QAQAT REREU ROROU RSSRB RURUS RWRWA
  SASAU SBSLB SCSYC SDSDN SESWE SGSGP SHSHN SISVN SJSJM SKSVK SLSLE SMSMR SNSEN SOSOM SRSUR SSSSD
  STSTP SVSLV SXSXM SYSYR SZSWZ TCTCA TDTCD TFATF TGTGO THTHA TJTJK TKTKL TLTLS TMTKM TNTUN TOTON
  TRTUR TTTTO TVTUV TWTWN TZTZA UAUKR UGUGA UMUMI USUSA UYURY UZUZB VAVAT VCVCT VEVEN VGVGB VIVIR
  VNVNM VUVUT WFWLF WSWSM YEYEM YTMYT ZAZAF ZMZMB ZWZWE`;

/** ISO 3166-3. */
export const FORMER_COUNTRIES = `AIDJ ANHH BQAQ BUMM BYAA CSHH CSXX CTKI DDDE DYBJ FQHH FXFR GEHH HVBF JTUM MIUM NHVU NQAQ NTHH PCHH
  PUUM PZPA RHZW SKIN SUHH TPTL VDVN WKUM YDYE YUCS ZRCD`;

/** A language, then what may follow it in a tag. A line may end after a comma. `!` marks one that never stands alone. */
export const AVAILABLE_LOCALES = `af,Latn-ZA,NA,ZA agq,CM,Latn-CM ak,GH,Latn-GH am,ET,Ethi-ET ann,Latn-NG,NG ar,001,AE,
  Arab-EG,BH,DJ,DZ,EG,EH,ER,IL,IQ,JO,KM,KW,LB,LY,MA,MR,OM,PS,QA,SA,SD,SO,SS,SY,TD,TN,YE as,
  Beng-IN,IN asa,Latn-TZ,TZ ast,ES,Latn-ES az,AZ,Cyrl,Cyrl-AZ,Latn,Latn-AZ !bal,Latn,Latn-PK
  bas,CM,Latn-CM be,BY,Cyrl-BY,TARASK bem,Latn-ZM,ZM bez,Latn-TZ,TZ bg,BG,Cyrl-BG bgc,
  Deva-IN,IN bho,Deva-IN,IN blo,BJ,Latn-BJ bm,Latn-ML,ML bn,BD,Beng-BD,IN bo,CN,IN,Tibt-CN
  br,FR,Latn-FR brx,Deva-IN,IN bs,BA,Cyrl,Cyrl-BA,Latn,Latn-BA ca,AD,ES,ES-VALENCIA,FR,IT,
  Latn-ES ccp,BD,Cakm-BD,IN ce,Cyrl-RU,RU ceb,Latn-PH,PH cgg,Latn-UG,UG chr,Cher-US,US ckb,
  Arab-IQ,IQ,IR cs,CZ,Latn-CZ csw,CA,Cans-CA cv,Cyrl-RU,RU cy,GB,Latn-GB da,DK,GL,Latn-DK
  dav,KE,Latn-KE de,AT,BE,CH,DE,IT,LI,LU,Latn-DE dje,Latn-NE,NE doi,Deva-IN,IN dsb,DE,
  Latn-DE dua,CM,Latn-CM dyo,Latn-SN,SN dz,BT,Tibt-BT ebu,KE,Latn-KE ee,GH,Latn-GH,TG el,CY,
  GR,Grek-GR,POLYTON en,001,150,AE,AG,AI,AS,AT,AU,BB,BE,BI,BM,BS,BW,BZ,CA,CC,CH,CK,CM,CX,CY,
  CZ,DE,DG,DK,DM,ER,ES,FI,FJ,FK,FM,FR,GB,GD,GG,GH,GI,GM,GS,GU,GY,HK,HU,ID,IE,IL,IM,IN,IO,IT,
  JE,JM,KE,KI,KN,KY,LC,LR,LS,Latn-US,MG,MH,MO,MP,MS,MT,MU,MV,MW,MY,NA,NF,NG,NL,NO,NR,NU,NZ,
  PG,PH,PK,PL,PN,PR,PT,PW,RO,RW,SB,SC,SD,SE,SG,SH,SI,SK,SL,SS,SX,SZ,TC,TK,TO,TT,TV,TZ,UG,UM,
  US,US-POSIX,VC,VG,VI,VU,WS,ZA,ZM,ZW eo,001,Latn-001 es,419,AR,BO,BR,BZ,CL,CO,CR,CU,DO,EA,
  EC,ES,GQ,GT,HN,IC,Latn-ES,MX,NI,PA,PE,PH,PR,PY,SV,US,UY,VE et,EE,Latn-EE eu,ES,Latn-ES ewo,
  CM,Latn-CM fa,AF,Arab-IR,IR ff,Adlm,Adlm-BF,Adlm-CM,Adlm-GH,Adlm-GM,Adlm-GN,Adlm-GW,
  Adlm-LR,Adlm-MR,Adlm-NE,Adlm-NG,Adlm-SL,Adlm-SN,GN,Latn,Latn-BF,Latn-CM,Latn-GH,Latn-GM,
  Latn-GN,Latn-GW,Latn-LR,Latn-MR,Latn-NE,Latn-NG,Latn-SL,Latn-SN,SN fi,FI,Latn-FI fil,
  Latn-PH,PH fo,DK,FO,Latn-FO fr,BE,BF,BI,BJ,BL,CA,CD,CF,CG,CH,CI,CM,DJ,DZ,FR,GA,GF,GN,GP,GQ,
  HT,KM,LU,Latn-FR,MA,MC,MF,MG,ML,MQ,MR,MU,NC,NE,PF,PM,RE,RW,SC,SN,SY,TD,TG,TN,VU,WF,YT frr,
  DE,Latn-DE fur,IT,Latn-IT fy,Latn-NL,NL ga,GB,IE,Latn-IE gaa,GH,Latn-GH gd,GB,Latn-GB gl,
  ES,Latn-ES gsw,CH,FR,LI,Latn-CH gu,Gujr-IN,IN guz,KE,Latn-KE gv,IM,Latn-IM ha,GH,Latn-NG,
  NE,NG haw,Latn-US,US he,Hebr-IL,IL hi,Deva-IN,IN,Latn,Latn-IN hr,BA,HR,Latn-HR hsb,DE,
  Latn-DE ht,HT,Latn-HT hu,HU,Latn-HU hy,AM,Armn-AM ia,001,Latn-001 id,ID,Latn-ID ie,EE,
  Latn-EE ig,Latn-NG,NG ii,CN,Yiii-CN is,IS,Latn-IS it,CH,IT,Latn-IT,SM,VA ja,JP,
  JP-u-ca-japanese-x-lvariant-JP,Jpan-JP jgo,CM,Latn-CM jmc,Latn-TZ,TZ jv,ID,Latn-ID ka,GE,
  Geor-GE kab,DZ,Latn-DZ kam,KE,Latn-KE kde,Latn-TZ,TZ kea,CV,Latn-CV kgp,BR,Latn-BR khq,
  Latn-ML,ML ki,KE,Latn-KE kk,Cyrl,Cyrl-KZ,KZ kkj,CM,Latn-CM kl,GL,Latn-GL kln,KE,Latn-KE km,
  KH,Khmr-KH kn,IN,Knda-IN ko,CN,KP,KR,Kore-KR kok,Deva,Deva-IN,IN,Latn,Latn-IN ks,Arab,
  Arab-IN,Deva,Deva-IN,IN ksb,Latn-TZ,TZ ksf,CM,Latn-CM ksh,DE,Latn-DE ku,Latn-TR,TR kw,GB,
  Latn-GB kxv,Deva,Deva-IN,IN,Latn,Latn-IN,Orya,Orya-IN,Telu,Telu-IN ky,Cyrl-KG,KG lag,
  Latn-TZ,TZ lb,LU,Latn-LU lg,Latn-UG,UG lij,IT,Latn-IT lkt,Latn-US,US lmo,IT,Latn-IT ln,AO,
  CD,CF,CG,Latn-CD lo,LA,Laoo-LA lrc,Arab-IR,IQ,IR lt,LT,Latn-LT lu,CD,Latn-CD luo,KE,
  Latn-KE luy,KE,Latn-KE lv,LV,Latn-LV mai,Deva-IN,IN mas,KE,Latn-KE,TZ mdf,Cyrl-RU,RU mer,
  KE,Latn-KE mfe,Latn-MU,MU mg,Latn-MG,MG mgh,Latn-MZ,MZ mgo,CM,Latn-CM mi,Latn-NZ,NZ mk,
  Cyrl-MK,MK ml,IN,Mlym-IN mn,Cyrl-MN,MN mni,Beng,Beng-IN,IN mr,Deva-IN,IN ms,BN,ID,Latn-MY,
  MY,SG mt,Latn-MT,MT mua,CM,Latn-CM my,MM,Mymr-MM mzn,Arab-IR,IR naq,Latn-NA,NA nb,Latn-NO,
  NO,SJ nd,Latn-ZW,ZW nds,DE,Latn-DE,NL ne,Deva-NP,IN,NP nl,AW,BE,BQ,CW,Latn-NL,NL,SR,SX nmg,
  CM,Latn-CM nn,Latn-NO,NO nnh,CM,Latn-CM no,Latn-NO,NO nqo,GN,Nkoo-GN nso,Latn-ZA,ZA nus,
  Latn-SS,SS nyn,Latn-UG,UG oc,ES,FR,Latn-FR om,ET,KE,Latn-ET or,IN,Orya-IN os,Cyrl-GE,GE,RU
  pa,Arab,Arab-PK,Guru,Guru-IN,IN,PK pcm,Latn-NG,NG pis,Latn-SB,SB pl,Latn-PL,PL ps,AF,
  Arab-AF,PK pt,AO,BR,CH,CV,GQ,GW,LU,Latn-BR,MO,MZ,PT,ST,TL qu,BO,EC,Latn-PE,PE raj,Deva-IN,
  IN rm,CH,Latn-CH rn,BI,Latn-BI ro,Latn-RO,MD,RO rof,Latn-TZ,TZ ru,BY,Cyrl-RU,KG,KZ,MD,RU,
  UA rw,Latn-RW,RW rwk,Latn-TZ,TZ sa,Deva-IN,IN sah,Cyrl-RU,RU saq,KE,Latn-KE sat,IN,Olck,
  Olck-IN sbp,Latn-TZ,TZ sc,IT,Latn-IT sd,Arab,Arab-PK,Deva,Deva-IN,IN,PK se,FI,Latn-NO,NO,
  SE seh,Latn-MZ,MZ ses,Latn-ML,ML sg,CF,Latn-CF shi,Latn,Latn-MA,MA,Tfng,Tfng-MA si,LK,
  Sinh-LK sk,Latn-SK,SK sl,Latn-SI,SI smn,FI,Latn-FI sms,FI,Latn-FI sn,Latn-ZW,ZW so,DJ,ET,
  KE,Latn-SO,SO sq,AL,Latn-AL,MK,XK sr,BA,CS,Cyrl,Cyrl-BA,Cyrl-ME,Cyrl-RS,Cyrl-XK,Latn,
  Latn-BA,Latn-ME,Latn-RS,Latn-XK,ME,RS st,LS,Latn-ZA,ZA su,ID,Latn,Latn-ID sv,AX,FI,Latn-SE,
  SE sw,CD,KE,Latn-TZ,TZ,UG syr,IQ,SY,Syrc-IQ szl,Latn-PL,PL ta,IN,LK,MY,SG,Taml-IN te,IN,
  Telu-IN teo,KE,Latn-UG,UG tg,Cyrl-TJ,TJ th,TH,TH-u-nu-thai-x-lvariant-TH,Thai-TH ti,ER,ET,
  Ethi-ET tk,Latn-TM,TM tn,BW,Latn-ZA,ZA to,Latn-TO,TO tok,001,Latn-001 tr,CY,Latn-TR,TR tt,
  Cyrl-RU,RU twq,Latn-NE,NE tzm,Latn-MA,MA ug,Arab-CN,CN uk,Cyrl-UA,UA und ur,Arab-PK,IN,PK
  uz,AF,Arab,Arab-AF,Cyrl,Cyrl-UZ,Latn,Latn-UZ,UZ vai,LR,Latn,Latn-LR,Vaii,Vaii-LR vec,IT,
  Latn-IT vi,Latn-VN,VN vmw,Latn-MZ,MZ vun,Latn-TZ,TZ wae,CH,Latn-CH wo,Latn-SN,SN xh,
  Latn-ZA,ZA xnr,Deva-IN,IN xog,Latn-UG,UG yav,CM,Latn-CM yi,Hebr-UA,UA yo,BJ,Latn-NG,NG yrl,
  BR,CO,Latn-BR,VE yue,CN,HK,Hans,Hans-CN,Hant,Hant-CN,Hant-HK,Hant-MO za,CN,Latn-CN zgh,MA,
  Tfng-MA zh,CN,HK,Hans,Hans-CN,Hans-HK,Hans-MO,Hans-MY,Hans-SG,Hant,Hant-HK,Hant-MO,Hant-MY,
  Hant-TW,Latn,Latn-CN,MO,SG,TW zu,Latn-ZA,ZA`;
