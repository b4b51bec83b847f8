/**
 * The equivalent language ranges that JDK 25 takes from the IANA subtag registry: a range, then its equivalents.
 * A pair is listed once, for both of its members.
 */
export const EQUIVALENT_RANGES = `aam,aas aao,ar-aao abh,ar-abh abv,ar-abv acm,ar-acm acn,xia acq,ar-acq acw,ar-acw
  acx,ar-acx acy,ar-acy adf,ar-adf adp,dz ads,sgn-ads adx,pcr aeb,ar-aeb,ajt aec,ar-aec
  aed,sgn-aed aen,sgn-aen afb,ar-afb afg,sgn-afg ajp,ar-apc,ar-ajp,apc ajs,sgn-ajs
  ajt,ar-aeb,aeb ami,i-ami aog,myd apc,ar-apc,ar-ajp,ajp apd,ar-apd ar-aeb,ajt,aeb
  ar-ajp,ar-apc,ajp,apc ar-apc,ar-ajp,ajp,apc ar-arb,arb ar-arq,arq ar-ars,ars ar-ary,ary
  ar-arz,arz ar-auz,auz ar-avl,avl ar-ayh,ayh ar-ayl,ayl ar-ayn,ayn ar-ayp,ayp ar-bbz,bbz
  ar-pga,pga ar-shu,shu ar-ssh,ssh art-lojban,jbo asd,snz ase,sgn-us,sgn-ase asf,sgn-asf
  asp,sgn-asp asq,sgn-asq asw,sgn-asw aue,ktz ayx,nun bcg,bgm bfi,sgn-gb,sgn-bfi
  bfk,sgn-bfk bfy,ppa bic,bir bjd,drl bjn,ms-bjn blg,snb,iba bmf,krm bnn,i-bnn
  bog,sgn-bog bpp,nxu bqn,sgn-bqn bqy,sgn-bqy btj,ms-btj bve,ms-bve bvl,sgn-bvl
  bvu,ms-bvu bzs,sgn-br,sgn-bzs cax,xba cbr,nom ccq,ybd,rki cdo,zh-cdo cds,sgn-cds
  cir,meg cjr,mom cjy,zh-cjy cka,cmr cmk,xch cmn,zh-guoyu,zh-cmn cnp,zh-cnp coa,ms-coa
  coy,nts,pij cpx,zh-cpx cqu,quh crr,pmk csc,sgn-csc csd,sgn-csd cse,sgn-cse csf,sgn-csf
  csg,sgn-csg csl,sgn-csl csn,sgn-co,sgn-csn csp,zh-csp csq,sgn-csq csr,sgn-csr
  csx,sgn-csx czh,zh-czh czo,zh-czo dek,sqm dev,gav dif,dit dmw,xrq doq,sgn-doq drh,khk
  drr,gli,kzk drw,tnf,prs dse,sgn-nl,sgn-dse dsl,sgn-dk,sgn-dsl dsz,sgn-dsz
  dtp,tdu,kzt,kzj,ktr dup,ms-dup duz,guv ecs,sgn-ecs ehs,sgn-ehs eko,nte ema,uok
  esl,sgn-esl esn,sgn-esn eso,sgn-eso eth,sgn-eth fcs,sgn-fcs fse,sgn-fse
  fsl,sgn-fr,sgn-fsl fss,sgn-fss gal,ilw gan,zh-gan gdj,kvs gds,sgn-gds gfx,oun,mwj,vaj
  ggn,gvr gli,drr,kzk gom,kok-gom gse,sgn-gse gsg,sgn-de,sgn-gsg gsm,sgn-gsm
  gss,sgn-gr,sgn-gss gti,nyc gu,prp gus,sgn-gus hab,sgn-hab haf,sgn-haf
  hak,zh-hakka,i-hak,zh-hak hds,sgn-hds he,iw hji,ms-hji hks,sgn-hks hle,sca hnm,zh-hnm
  hos,sgn-hos hps,sgn-hps hrr,jal hsh,sgn-hsh hsl,sgn-hsl hsn,zh-xiang,zh-hsn huw,pmc
  i-hak,zh-hakka,zh-hak,hak i-klingon,tlh i-lux,lb i-navajo,nv i-pwn,pwn i-tao,tao
  i-tay,tay i-tsu,tsu iba,snb,blg ibi,opa icl,sgn-icl id,in iks,sgn-iks ils,sgn-ils
  inl,sgn-inl ins,sgn-ins ise,sgn-it,sgn-ise isg,sgn-ie,sgn-isg isr,sgn-isr jak,ms-jak
  jax,ms-jax jcs,sgn-jcs jeg,thx,skk,oyb jhs,sgn-jhs ji,yi jks,sgn-jks jls,sgn-jls
  jos,sgn-jos jsl,sgn-jp,sgn-jsl jus,sgn-jus jv,jw kak,tne kdz,ncp kgc,tdf kgh,kml
  kgi,sgn-kgi kgm,plu kjh,zkb kmb,smd knn,kok-knn koj,kwv kru,kxl ksp,lak
  ktr,tdu,kzt,kzj,dtp kvb,ms-kvb kvk,sgn-kvk kvr,ms-kvr kwq,yam kxd,ms-kxd kxe,tvd
  kxr,pat kzj,tdu,kzt,ktr,dtp kzk,gli,drr kzt,tdu,kzj,ktr,dtp lbs,sgn-lbs lce,ms-lce
  lcf,ms-lcf lcq,ppr lgs,sgn-lgs lii,raq liw,ms-liw llo,ngt lls,sgn-lls lmm,rmx lrr,yma
  lsb,sgn-lsb lsc,sgn-lsc lsg,sgn-lsg lsl,sgn-lsl lsn,sgn-lsn lso,sgn-lso lsp,sgn-lsp
  lst,sgn-lst lsv,sgn-lsv lsw,sgn-lsw lsy,sgn-lsy ltg,lv-ltg luh,zh-luh lv-lvs,lvs
  lws,sgn-lws lzh,zh-lzh max,ms-max mdl,sgn-mdl meo,ms-meo mfa,ms-mfa mfb,ms-mfb
  mfs,sgn-mx,sgn-mfs min,ms-min mnp,zh-mnp mo,ro mqg,ms-mqg mre,sgn-mre mry,myt,mst
  ms-msi,msi ms-mui,mui ms-orn,orn ms-ors,ors ms-pel,pel ms-pse,pse ms-tmw,tmw ms-urk,urk
  ms-vkk,vkk ms-vkt,vkt ms-xmm,xmm ms-zlm,zlm ms-zmi,zmi ms-zsm,zsm msd,sgn-msd
  msr,sgn-msr mst,myt,mry mtm,ymt mwj,oun,gfx,vaj myt,mst,mry mzc,sgn-mzc mzg,sgn-mzg
  mzy,sgn-mzy nad,xny nan,zh-min-nan,zh-nan nb,no-bok nbr,nns nbs,sgn-nbs
  ncs,sgn-ni,sgn-ncs ngv,nnx nn,no-nyn nsi,sgn-nsi nsl,sgn-no,sgn-nsl nsp,sgn-nsp
  nsr,sgn-nsr nts,coy,pij nzs,sgn-nzs okl,sgn-okl ola,thw oun,mwj,gfx,vaj oyb,thx,skk,jeg
  pgz,sgn-pgz phr,pmu pij,nts,coy pks,sgn-pks prl,sgn-prl prs,tnf,drw prt,pry prz,sgn-prz
  psc,sgn-psc psd,sgn-psd psg,sgn-psg psl,sgn-psl pso,sgn-pso psp,sgn-psp
  psr,sgn-pt,sgn-psr pub,puz pys,sgn-pys ras,tie rib,sgn-rib rki,ybd,ccq rms,sgn-rms
  rnb,sgn-rnb rsi,sgn-rsi rsl,sgn-rsl rsm,sgn-rsm rsn,sgn-rsn scv,zir sdl,sgn-sdl
  sfb,sgn-be-fr,sgn-sfb sfs,sgn-za,sgn-sfs sgg,sgn-ch-dd,sgn-ch-de,sgn-sgg
  sgn-ase,sgn-us,ase sgn-be-fr,sgn-sfb,sfb sgn-be-nl,sgn-vgt,vgt sgn-bfi,sgn-gb,bfi
  sgn-br,sgn-bzs,bzs sgn-bzs,sgn-br,bzs sgn-ch-dd,sgn-ch-de
  sgn-ch-de,sgn-sgg,sgg,sgn-ch-dd sgn-co,sgn-csn,csn sgn-csn,sgn-co,csn
  sgn-de,sgn-gsg,gsg sgn-dk,sgn-dsl,dsl sgn-dse,sgn-nl,dse sgn-dsl,sgn-dk,dsl
  sgn-es,sgn-ssp,ssp sgn-fr,sgn-fsl,fsl sgn-fsl,sgn-fr,fsl sgn-gb,sgn-bfi,bfi
  sgn-gr,sgn-gss,gss sgn-gsg,sgn-de,gsg sgn-gss,sgn-gr,gss sgn-ie,sgn-isg,isg
  sgn-ise,sgn-it,ise sgn-isg,sgn-ie,isg sgn-it,sgn-ise,ise sgn-jp,sgn-jsl,jsl
  sgn-jsl,sgn-jp,jsl sgn-mfs,sgn-mx,mfs sgn-mx,sgn-mfs,mfs sgn-ncs,sgn-ni,ncs
  sgn-ni,sgn-ncs,ncs sgn-nl,sgn-dse,dse sgn-no,sgn-nsl,nsl sgn-nsl,sgn-no,nsl
  sgn-psr,sgn-pt,psr sgn-pt,sgn-psr,psr sgn-se,sgn-swl,swl sgn-sfb,sgn-be-fr,sfb
  sgn-sfs,sgn-za,sfs sgn-sgg,sgn-ch-dd,sgn-ch-de,sgg sgn-sgx,sgx sgn-slf,slf sgn-sls,sls
  sgn-sqk,sqk sgn-sqs,sqs sgn-sqx,sqx sgn-ssp,sgn-es,ssp sgn-ssr,ssr sgn-svk,svk
  sgn-swl,sgn-se,swl sgn-syy,syy sgn-szs,szs sgn-tse,tse sgn-tsm,tsm sgn-tsq,tsq
  sgn-tss,tss sgn-tsy,tsy sgn-tza,tza sgn-ugn,ugn sgn-ugy,ugy sgn-ukl,ukl sgn-uks,uks
  sgn-us,sgn-ase,ase sgn-vgt,sgn-be-nl,vgt sgn-vsi,vsi sgn-vsl,vsl sgn-vsv,vsv
  sgn-wbs,wbs sgn-xki,xki sgn-xml,xml sgn-xms,xms sgn-yds,yds sgn-ygs,ygs sgn-yhs,yhs
  sgn-ysl,ysl sgn-ysm,ysm sgn-za,sgn-sfs,sfs sgn-zib,zib sgn-zsl,zsl sjc,zh-sjc
  skk,thx,jeg,oyb snb,blg,iba ssp,sgn-es,sgn-ssp sw-swc,swc sw-swh,swh swl,sgn-se,sgn-swl
  szd,umi taj,tsf tdg,tmk tdu,kzt,kzj,ktr,dtp thc,tpo thx,skk,jeg,oyb tkk,twm tlw,weo
  tmp,tyj tnf,drw,prs tpn,tpw uz-uzn,uzn uz-uzs,uzs vaj,oun,mwj,gfx vgt,sgn-be-nl,sgn-vgt
  waw,xkh wuu,zh-wuu xss,zko ybd,ccq,rki yos,zom yue,zh-yue yug,yuu zh-cmn,zh-guoyu,cmn
  zh-guoyu,zh-cmn,cmn zh-hak,zh-hakka,i-hak,hak zh-hakka,i-hak,zh-hak,hak
  zh-hsn,zh-xiang,hsn zh-min-nan,zh-nan,nan zh-nan,zh-min-nan,nan zh-xiang,zh-hsn,hsn`;
