<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_CA">
    <context>
        <name>rockwood::Core</name>
        <message>
            <source>%1 (sidesway %2)</source>
            <translation>%1 (latéral : %2)</translation>
        </message>
        <message>
            <source>%1 Components left out, wholly or in part, for want of data: %2.</source>
            <translation>%1 Composants omis, en tout ou en partie, faute de données : %2.</translation>
        </message>
        <message>
            <source>%1 Did you mean “%2”?</source>
            <translation>%1 Vouliez-vous dire « %2 »?</translation>
        </message>
        <message>
            <source>%1 Give %2.</source>
            <translation>%1 Donnez %2.</translation>
        </message>
        <message>
            <source>%1 Governing mode: %2. Margin for sidesway alone: %3.</source>
            <translation>%1 Mode déterminant : %2. Marge pour le seul effondrement latéral : %3.</translation>
        </message>
        <message>
            <source>%1 It takes %2.</source>
            <translation>%1 Cette commande accepte %2.</translation>
        </message>
        <message>
            <source>%1 MCER</source>
            <translation>%1 MCER</translation>
        </message>
        <message>
            <source>%1 MCER, multi-period</source>
            <translation>%1 MCER, multipériode</translation>
        </message>
        <message>
            <source>%1 Other values like it: %2.</source>
            <translation>%1 Autres valeurs semblables : %2.</translation>
        </message>
        <message>
            <source>%1 The design method is for regular buildings, so its steps are a first estimate here. The verdict rests on the walls as built, the suite and collapse.</source>
            <translation>%1 La méthode de calcul vise les bâtiments réguliers; ses étapes ne sont donc ici qu’une première estimation. Le verdict repose sur les murs tels que construits, la série et l’effondrement.</translation>
        </message>
        <message>
            <source>%1 The normal ones are taken as lognormal, with the same mean and variance.</source>
            <translation>%1 Les lois normales sont prises comme lognormales, de mêmes moyenne et variance.</translation>
        </message>
        <message>
            <source>%1 The set to the left is the mirror image of that to the right.</source>
            <translation>%1 Le système vers la gauche est le symétrique de celui vers la droite.</translation>
        </message>
        <message>
            <source>%1 The suite's figures include a factor of %2 for twist.</source>
            <translation>%1 Les valeurs de la série comprennent un facteur de %2 pour la torsion.</translation>
        </message>
        <message>
            <source>%1 UFP at %2</source>
            <translation>%1 UFP à %2</translation>
        </message>
        <message>
            <source>%1 UFPs a joint, %2 × %3</source>
            <translation>%1 UFP par joint, %2 × %3</translation>
        </message>
        <message>
            <source>%1 Walls further apart twist less.</source>
            <translation>%1 Des murs plus écartés réduisent la torsion.</translation>
        </message>
        <message>
            <source>%1 above</source>
            <translation>%1 au-dessus</translation>
        </message>
        <message>
            <source>%1 against %2</source>
            <translation>%1 contre %2</translation>
        </message>
        <message>
            <source>%1 and %2 more</source>
            <translation>%1 et %2 de plus</translation>
        </message>
        <message>
            <source>%1 comes before sidesway. Strengthen that part, or add walls.</source>
            <translation>%1 : ce mode précède l’effondrement latéral. Renforcez cette pièce ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>%1 covers Vs30 from %2 to %3 m/s, not %4 m/s.</source>
            <translation>%1 couvre les Vs30 de %2 à %3 m/s, et non %4 m/s.</translation>
        </message>
        <message>
            <source>%1 covers distances from %2 to %3 km, not %4 km.</source>
            <translation>%1 couvre les distances de %2 à %3 km, et non %4 km.</translation>
        </message>
        <message>
            <source>%1 covers magnitudes from %2 to %3, not %4.</source>
            <translation>%1 couvre les magnitudes de %2 à %3, et non %4.</translation>
        </message>
        <message>
            <source>%1 covers periods from %2 to %3, but %4 is needed.</source>
            <translation>%1 couvre les périodes de %2 à %3, mais il faut %4.</translation>
        </message>
        <message>
            <source>%1 design</source>
            <translation>%1 de calcul</translation>
        </message>
        <message>
            <source>%1 design, multi-period</source>
            <translation>%1 de calcul, multipériode</translation>
        </message>
        <message>
            <source>%1 fails. %2</source>
            <translation>%1 : échec. %2</translation>
        </message>
        <message>
            <source>%1 fuses of %2</source>
            <translation>%1 fusibles de %2</translation>
        </message>
        <message>
            <source>%1 holds no displacement, or no force.</source>
            <translation>%1 ne contient aucun déplacement, ou aucune force.</translation>
        </message>
        <message>
            <source>%1 holds no motion, or its rotation is not in radians.</source>
            <translation>%1 ne contient aucun mouvement, ou sa rotation n’est pas en radians.</translation>
        </message>
        <message>
            <source>%1 holds no motion, so it cannot be scaled.</source>
            <translation>%1 ne contient aucun mouvement et ne peut donc pas être étalonné.</translation>
        </message>
        <message>
            <source>%1 in %2</source>
            <translation>%1 dans %2</translation>
        </message>
        <message>
            <source>%1 in the model</source>
            <translation>%1 (modèle)</translation>
        </message>
        <message>
            <source>%1 is %2, above the %3 assumed to be the most in practice. %4</source>
            <translation>%1 vaut %2, plus que le maximum de %3 supposé en pratique. %4</translation>
        </message>
        <message>
            <source>%1 is %2, below the %3 assumed to be the least in practice. %4</source>
            <translation>%1 vaut %2, moins que le minimum de %3 supposé en pratique. %4</translation>
        </message>
        <message>
            <source>%1 is assessed only in part, because %2. Every total leaves out the rest of it, and so is too low.</source>
            <translation>%1 n’est évalué qu’en partie, car %2. Chaque total omet le reste et est donc trop faible.</translation>
        </message>
        <message>
            <source>%1 is left out. %2</source>
            <translation>%1 est écarté. %2</translation>
        </message>
        <message>
            <source>%1 is left out: it would need a factor of %2.</source>
            <translation>%1 est écarté : il faudrait un facteur de %2.</translation>
        </message>
        <message>
            <source>%1 is not a probability of exceedance.</source>
            <translation>%1 n’est pas une probabilité de dépassement.</translation>
        </message>
        <message>
            <source>%1 is not assessed, because %2. Every total leaves it out, and so is too low.</source>
            <translation>%1 n’est pas évalué, car %2. Tous les totaux l’omettent et sont donc trop faibles.</translation>
        </message>
        <message>
            <source>%1 is too large for an acceleration in g.</source>
            <translation>%1 est trop grand pour une accélération en g.</translation>
        </message>
        <message>
            <source>%1 looks like the highest intensity that OpenQuake was asked to compute. If so, the true spectrum is higher.</source>
            <translation>%1 semble être la plus forte intensité demandée à OpenQuake. Si c’est le cas, le vrai spectre est plus élevé.</translation>
        </message>
        <message>
            <source>%1 must be a whole number.</source>
            <translation>%1 doit être un nombre entier.</translation>
        </message>
        <message>
            <source>%1 must be between %2 and %3, but is %4.</source>
            <translation>%1 doit se situer entre %2 et %3, mais vaut %4.</translation>
        </message>
        <message>
            <source>%1 need too many nonlinear coordinates; the limit is %2 in one wall, and fewer where there are many walls, or %3 in all in a tall building with few. Use fewer wall types, panels or UFP groups.</source>
            <translation>%1 exigent trop de coordonnées non linéaires; la limite est de %2 par mur, moins lorsque les murs sont nombreux, ou de %3 en tout dans un bâtiment haut qui en a peu. Utilisez moins de types de murs, de panneaux ou de groupes d’UFP.</translation>
        </message>
        <message>
            <source>%1 of %2 runs collapse or do not converge. The suite's forces leave them out, and so are too low.</source>
            <translation>%1 analyses sur %2 s’effondrent ou ne convergent pas. Les efforts de la série les omettent et sont donc trop faibles.</translation>
        </message>
        <message>
            <source>%1 of %2 runs did not converge. Try a shorter time step.</source>
            <translation>%1 analyses sur %2 n’ont pas convergé. Essayez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>%1 of the annual collapse rate comes from beyond the end of the hazard curve, at %2 times the MCE. The curve is extended along its last slope.</source>
            <translation>%1 du taux annuel d’effondrement provient d’au-delà de la fin de la courbe d’aléa, à %2 fois le MCE. La courbe est prolongée selon sa dernière pente.</translation>
        </message>
        <message>
            <source>%1 scales with depth from %2 to %3 km, not %4 km.</source>
            <translation>%1 tient compte des profondeurs de %2 à %3 km, et non de %4 km.</translation>
        </message>
        <message>
            <source>%1 stands twice.</source>
            <translation>%1 figure deux fois.</translation>
        </message>
        <message>
            <source>%1 thick</source>
            <translation>Épaisseur %1</translation>
        </message>
        <message>
            <source>%1 to %2</source>
            <translation>%1 à %2</translation>
        </message>
        <message>
            <source>%1 years</source>
            <translation>%1 ans</translation>
        </message>
        <message>
            <source>%1 × the design spectrum</source>
            <translation>%1 × le spectre de calcul</translation>
        </message>
        <message>
            <source>%1% in %2 years</source>
            <translation>%1 % en %2 ans</translation>
        </message>
        <message>
            <source>%1% in one year</source>
            <translation>%1 % en un an</translation>
        </message>
        <message>
            <source>%1, %2° from X</source>
            <translation>%1, à %2° de X</translation>
        </message>
        <message>
            <source>%1, 84%</source>
            <translation>%1, 84 %</translation>
        </message>
        <message>
            <source>%1, along %2</source>
            <translation>%1, selon %2</translation>
        </message>
        <message>
            <source>%1, at D/w = %2</source>
            <translation>%1, pour D/w = %2</translation>
        </message>
        <message>
            <source>%1, at H/D = %2</source>
            <translation>%1, pour H/D = %2</translation>
        </message>
        <message>
            <source>%1, at floor %2</source>
            <translation>%1, au plancher %2</translation>
        </message>
        <message>
            <source>%1, column %2, UFP group %3</source>
            <translation>%1, poteau %2, groupe d’UFP %3</translation>
        </message>
        <message>
            <source>%1, joint %2, UFP group %3</source>
            <translation>%1, joint %2, groupe d’UFP %3</translation>
        </message>
        <message>
            <source>%1, lumped base</source>
            <translation>%1, base concentrée</translation>
        </message>
        <message>
            <source>%1, median</source>
            <translation>%1, médiane</translation>
        </message>
        <message>
            <source>%1, opening %2, link at floor %3</source>
            <translation>%1, baie %2, lien au plancher %3</translation>
        </message>
        <message>
            <source>%1, or with %2</source>
            <translation>%1, ou avec %2</translation>
        </message>
        <message>
            <source>%1, panel %2</source>
            <translation>%1, panneau %2</translation>
        </message>
        <message>
            <source>%1, panel %2 by the beam analogy</source>
            <translation>%1, panneau %2 par l’analogie de la poutre</translation>
        </message>
        <message>
            <source>%1, panel %2, fuse %3</source>
            <translation>%1, panneau %2, fusible %3</translation>
        </message>
        <message>
            <source>%1, panel %2, tendon %3</source>
            <translation>%1, panneau %2, câble %3</translation>
        </message>
        <message>
            <source>%1, pier %2, hold-down %3</source>
            <translation>%1, trumeau %2, ancrage %3</translation>
        </message>
        <message>
            <source>%1, site X%2, NBCC 2020 (indicative)</source>
            <translation>%1, emplacement X%2, CNB 2020 (indicatif)</translation>
        </message>
        <message>
            <source>%1, storey %3</source>
            <translation>%1, étage %3</translation>
        </message>
        <message>
            <source>%1, vertical</source>
            <translation>%1, verticale</translation>
        </message>
        <message>
            <source>%1, where it stops at storey %2</source>
            <translation>%1, là où il s’arrête à l’étage %2</translation>
        </message>
        <message>
            <source>%1, with a factor of %2 for twist</source>
            <translation>%1, avec un facteur de %2 pour la torsion</translation>
        </message>
        <message>
            <source>%1, with Ω0</source>
            <translation>%1, avec Ω0</translation>
        </message>
        <message>
            <source>%1. See --help for an example.</source>
            <translation>%1. Voir --help pour un exemple.</translation>
        </message>
        <message>
            <source>%1: %2</source>
            <translation>%1 : %2</translation>
        </message>
        <message>
            <source>%1: bending with axial force in panel %2, storey %3</source>
            <translation>%1 : flexion composée dans le panneau %2, étage %3</translation>
        </message>
        <message>
            <source>%1: boundary columns</source>
            <translation>%1 : poteaux de rive</translation>
        </message>
        <message>
            <source>%1: each panel in equilibrium, C + F_ufp = ΣT + ΣF_fuse + W, with C at a from the toe. The stress is E_con·ε, up to fc, and falls to nothing at c. M_pt = Σ T (d − a) + W (L/2 − a).</source>
            <translation>%1 : chaque panneau en équilibre, C + F_ufp = ΣT + ΣF_fuse + W, avec C à la distance a de la pointe. La contrainte vaut E_con·ε, jusqu’à fc, et s’annule en c. M_pt = Σ T (d − a) + W (L/2 − a).</translation>
        </message>
        <message>
            <source>%1: elevation</source>
            <translation>%1 : élévation</translation>
        </message>
        <message>
            <source>%1: final prestress of a panel, used below</source>
            <translation>%1 : précontrainte finale d’un panneau, utilisée ci-dessous</translation>
        </message>
        <message>
            <source>%1: fuses, at d from the toe</source>
            <translation>%1 : fusibles, à la distance d de la pointe</translation>
        </message>
        <message>
            <source>%1: governing check</source>
            <translation>%1 : vérification déterminante</translation>
        </message>
        <message>
            <source>%1: its share calls for %2 records, but the library has %3 within the limits.</source>
            <translation>%1 : sa part exige %2 accélérogrammes, mais la bibliothèque en a %3 dans les limites.</translation>
        </message>
        <message>
            <source>%1: joints</source>
            <translation>%1 : joints</translation>
        </message>
        <message>
            <source>%1: largest deformation of any part, over that at yield</source>
            <translation>%1 : plus grande déformation d’une pièce, sur celle à la plastification</translation>
        </message>
        <message>
            <source>%1: moment that it holds in wind</source>
            <translation>%1 : moment repris sous le vent</translation>
        </message>
        <message>
            <source>%1: section through one panel</source>
            <translation>%1 : coupe d’un panneau</translation>
        </message>
        <message>
            <source>%1: section through the piers, with the beams above</source>
            <translation>%1 : coupe des trumeaux, avec les poutres au-dessus</translation>
        </message>
        <message>
            <source>%1: shear in panel %2, storey %3</source>
            <translation>%1 : cisaillement dans le panneau %2, étage %3</translation>
        </message>
        <message>
            <source>%1: tendons, at d from the toe</source>
            <translation>%1 : câbles, à la distance d de la pointe</translation>
        </message>
        <message>
            <source>%1: the elastic wall, floor by floor</source>
            <translation>%1 : le mur élastique, plancher par plancher</translation>
        </message>
        <message>
            <source>%1: the limit is %2, but there are %3.</source>
            <translation>%1 : la limite est de %2, mais il y en a %3.</translation>
        </message>
        <message>
            <source>%1: the mean spectrum falls to %2 of the target, below 90%.</source>
            <translation>%1 : le spectre moyen tombe à %2 de la cible, sous 90 %.</translation>
        </message>
        <message>
            <source>%1: the most loaded panel of each storey, in the pushover (1) and the higher modes (h)</source>
            <translation>%1 : panneau le plus chargé de chaque étage, en poussée (1) et dans les modes supérieurs (h)</translation>
        </message>
        <message>
            <source>%1: the suite has %2 of the 11 or more records that Zhu 2024 §4.7.3 asks for.</source>
            <translation>%1 : la série compte %2 des 11 accélérogrammes ou plus que demande Zhu 2024 §4.7.3.</translation>
        </message>
        <message>
            <source>%1: the wind's base moment at which its first heel lifts</source>
            <translation>%1 : moment du vent à la base qui soulève son premier talon</translation>
        </message>
        <message>
            <source>%1: there must be at least %2, but there are %3.</source>
            <translation>%1 : il en faut au moins %2, mais il y en a %3.</translation>
        </message>
        <message>
            <source>%1: wind moment on the most loaded wall</source>
            <translation>%1 : moment dû au vent sur le mur le plus chargé</translation>
        </message>
        <message>
            <source>%1; final prestress</source>
            <translation>%1; précontrainte finale</translation>
        </message>
        <message>
            <source>%1; initial prestress</source>
            <translation>%1; précontrainte initiale</translation>
        </message>
        <message>
            <source>%1° E</source>
            <translation>%1° E</translation>
        </message>
        <message>
            <source>%1° N</source>
            <translation>%1° N</translation>
        </message>
        <message>
            <source>%1° S</source>
            <translation>%1° S</translation>
        </message>
        <message>
            <source>%1° W</source>
            <translation>%1° O</translation>
        </message>
        <message>
            <source>--damping and --q need a spectrum from Eurocode 8.</source>
            <translation>--damping et --q exigent un spectre de l’Eurocode 8.</translation>
        </message>
        <message>
            <source>0 for the peak ground acceleration. A curve with no period is drawn but not used.</source>
            <translation>0 pour l’accélération maximale du sol. Une courbe sans période est tracée, mais non utilisée.</translation>
        </message>
        <message>
            <source>0.25 at 25 years, 0.75 at 250, 1.0 at 500, 1.3 at 1000 and 1.8 at 2500.</source>
            <translation>0,25 à 25 ans, 0,75 à 250, 1,0 à 500, 1,3 à 1000 et 1,8 à 2500.</translation>
        </message>
        <message>
            <source>0.5 to 5 in Zhu 2024 §4.7.3.</source>
            <translation>De 0,5 à 5 dans Zhu 2024 §4.7.3.</translation>
        </message>
        <message>
            <source>0.55 in Zhu 2024 §4.3. Below 0.5 a wall does not return.</source>
            <translation>0,55 dans Zhu 2024 §4.3. Sous 0,5, un mur ne se recentre pas.</translation>
        </message>
        <message>
            <source>0.9 at the maximum considered earthquake, 0.7 at the ultimate limit state (Zhu 2024 §3.4.2).</source>
            <translation>0,9 au séisme maximal considéré, 0,7 à l’état limite ultime (Zhu 2024 §3.4.2).</translation>
        </message>
        <message>
            <source>1 to 4 for I to IV. It gives the importance factor and the storey drift limit.</source>
            <translation>De 1 à 4 pour I à IV. Elle donne le coefficient de risque et la limite de glissement d’étage.</translation>
        </message>
        <message>
            <source>1.5 T₁, against the end of the matching range</source>
            <translation>1,5 T₁, contre la fin de la plage d’étalonnage</translation>
        </message>
        <message>
            <source>10% in 50 years</source>
            <translation>10 % en 50 ans</translation>
        </message>
        <message>
            <source>110 mm in Zhu 2024 §4.5. The plate's strain is its thickness over this.</source>
            <translation>110 mm dans Zhu 2024 §4.5. La déformation de la plaque est son épaisseur divisée par ce diamètre.</translation>
        </message>
        <message>
            <source>13 mm in Zhu 2024 §4.5. Strength grows with its square.</source>
            <translation>13 mm dans Zhu 2024 §4.5. La résistance croît avec son carré.</translation>
        </message>
        <message>
            <source>180 mm in Zhu 2024 §4.5.</source>
            <translation>180 mm dans Zhu 2024 §4.5.</translation>
        </message>
        <message>
            <source>2.5% in NBCC 2020, as cited by Zhu 2024 §4.5.</source>
            <translation>2,5 % dans le CNB 2020, cité par Zhu 2024 §4.5.</translation>
        </message>
        <message>
            <source>20% increase for CLT</source>
            <translation>Majoration de 20 % pour le CLT</translation>
        </message>
        <message>
            <source>200 000 MPa in Zhu 2024 §3.6.1.</source>
            <translation>200 000 MPa dans Zhu 2024 §3.6.1.</translation>
        </message>
        <message>
            <source>3% in Zhu 2024 §4.5.</source>
            <translation>3 % dans Zhu 2024 §4.5.</translation>
        </message>
        <message>
            <source>30% less bending stiffness, 36% less shear stiffness, 25% less prestress, and toes 40% softer over 200 mm (Kovacs and Wiebe 2019 §5.1). The design does not use it.</source>
            <translation>30 % de moins en rigidité de flexion, 36 % de moins en rigidité de cisaillement, 25 % de moins en précontrainte, et des pointes 40 % moins rigides sur 200 mm (Kovacs et Wiebe 2019 §5.1). La conception ne l’utilise pas.</translation>
        </message>
        <message>
            <source>5 to 6% in Zhu 2024 §3.4.2.</source>
            <translation>De 5 à 6 % dans Zhu 2024 §3.4.2.</translation>
        </message>
        <message>
            <source>5% in 50 years</source>
            <translation>5 % en 50 ans</translation>
        </message>
        <message>
            <source>50% in 30 years</source>
            <translation>50 % en 30 ans</translation>
        </message>
        <message>
            <source>90% band</source>
            <translation>Interv. 90 %</translation>
        </message>
        <message>
            <source>A PNG image in Base64.</source>
            <translation>Une image PNG en Base64.</translation>
        </message>
        <message>
            <source>A Winkler bed finds its own gauge length, 120·(L/c − 1) mm at a rotation of 2%, and loses a strip at twice the yield strain (Kovacs and Wiebe 2019 §5.1).</source>
            <translation>Un lit de Winkler trouve sa propre longueur de référence, 120·(L/c − 1) mm à une rotation de 2 %, et perd une bande au double de la déformation de plastification (Kovacs et Wiebe 2019 §5.1).</translation>
        </message>
        <message>
            <source>A bar that passes it in tension is lost. 6% for fuses (Zhu 2024 §3.3.2); 2% is assumed for tendons.</source>
            <translation>Une barre qui la dépasse en traction est perdue. 6 % pour les fusibles (Zhu 2024 §3.3.2); on suppose 2 % pour les câbles.</translation>
        </message>
        <message>
            <source>A base crushed away, or no equilibrium was found</source>
            <translation>Une base s’est écrasée, ou aucun équilibre n’a été trouvé</translation>
        </message>
        <message>
            <source>A bin's probability must be from 0 to below 1, not %1.</source>
            <translation>La probabilité d’une classe doit aller de 0 à moins de 1, et non valoir %1.</translation>
        </message>
        <message>
            <source>A cell is empty.</source>
            <translation>Une cellule est vide.</translation>
        </message>
        <message>
            <source>A city's values are indicative. For a permit, take those of your site from the Seismic Hazard Tool.</source>
            <translation>Les valeurs d’une ville sont indicatives. Pour un permis, prenez celles de votre emplacement dans l’outil de calcul de l’aléa sismique.</translation>
        </message>
        <message>
            <source>A conditional target needs a scenario for the source “%1”. Add one, or import a disaggregation.</source>
            <translation>Une cible conditionnelle exige un scénario pour la source « %1 ». Ajoutez-en un ou importez une désagrégation.</translation>
        </message>
        <message>
            <source>A connection must let the panel rise and turn this far in the push. The end rises by θ L / 2 more than the centre, for the longest panel. The suite's figures are for the end, and are the push's, scaled by each run's storey drift.</source>
            <translation>Un assemblage doit laisser le panneau se soulever et tourner d’autant pendant la poussée. L’extrémité monte de θ L / 2 de plus que le centre, pour le panneau le plus long. Les valeurs de la série visent l’extrémité : ce sont celles de la poussée, au prorata du glissement d’étage de chaque analyse.</translation>
        </message>
        <message>
            <source>A demand file of pelicun, in place of the analyses.</source>
            <translation>Un fichier de demandes de pelicun, au lieu des analyses.</translation>
        </message>
        <message>
            <source>A demand must have a median above zero and a dispersion up to 3.</source>
            <translation>Une sollicitation doit avoir une médiane supérieure à zéro et une dispersion d’au plus 3.</translation>
        </message>
        <message>
            <source>A disaggregation needs both magnitude and distance. Export TRT_Mag_Dist or Mag_Dist, with or without Eps.</source>
            <translation>Une désagrégation exige la magnitude et la distance. Exportez TRT_Mag_Dist ou Mag_Dist, avec ou sans Eps.</translation>
        </message>
        <message>
            <source>A drift of %1 is not believable. Give drifts as plain ratios, not in percent.</source>
            <translation>Un glissement de %1 est invraisemblable. Donnez les glissements en rapports simples, non en pourcentage.</translation>
        </message>
        <message>
            <source>A filter on the library. While it is set, records that lack the value are left out.</source>
            <translation>Un filtre sur la bibliothèque. Tant qu’il est défini, les accélérogrammes sans cette valeur sont écartés.</translation>
        </message>
        <message>
            <source>A floor acceleration of %1 is not believable. Check its unit.</source>
            <translation>Une accélération de plancher de %1 n’est pas crédible. Vérifiez son unité.</translation>
        </message>
        <message>
            <source>A folder or archive of records. Without it, the project's suite.</source>
            <translation>Un dossier ou une archive d’accélérogrammes. À défaut, la série du projet.</translation>
        </message>
        <message>
            <source>A fragility library, repair library or component file of pelicun. May repeat.</source>
            <translation>Une bibliothèque de fragilités ou de réparations, ou un fichier de composants de pelicun. Peut se répéter.</translation>
        </message>
        <message>
            <source>A given mass is the seismic mass. Area loads count by the code's shares.</source>
            <translation>Une masse donnée est la masse sismique. Les charges surfaciques comptent selon les parts du code.</translation>
        </message>
        <message>
            <source>A joint must stand on a floor below the roof, which is floor %1.</source>
            <translation>Un joint doit se trouver sur un plancher sous le toit, qui est le plancher %1.</translation>
        </message>
        <message>
            <source>A leaning column carries the weight of every floor. Turn it off only to model a test rig.</source>
            <translation>Un poteau fictif articulé porte le poids de tous les planchers. Ne le désactivez que pour modéliser un montage d’essai.</translation>
        </message>
        <message>
            <source>A length in the plan over the same length in the drawing.</source>
            <translation>Une longueur dans le plan divisée par la même longueur dans le dessin.</translation>
        </message>
        <message>
            <source>A link that reaches it counts as a collapse. 11% is the median in You et al. 2023 Table 4.</source>
            <translation>Un lien qui l’atteint compte comme un effondrement. 11 % est la médiane de You et al. 2023, tableau 4.</translation>
        </message>
        <message>
            <source>A list of finite numbers is missing, or holds something else.</source>
            <translation>Une liste de nombres finis manque ou contient autre chose.</translation>
        </message>
        <message>
            <source>A location is all, top, roof, a range such as 2--5, or a list. A direction is 0, 1 or 2.</source>
            <translation>Un emplacement est all, top, roof, un intervalle comme 2--5, ou une liste. Une direction est 0, 1 ou 2.</translation>
        </message>
        <message>
            <source>A longer fuse strains less. Usually 300 to 1000 mm.</source>
            <translation>Un fusible plus long se déforme moins. Habituellement de 300 à 1000 mm.</translation>
        </message>
        <message>
            <source>A mean needs every run to end standing</source>
            <translation>Une moyenne exige que chaque analyse finisse sans effondrement</translation>
        </message>
        <message>
            <source>A measured file. For “identify” it may repeat, in the order of the tests.</source>
            <translation>Un fichier de mesures. Pour « identify », il peut se répéter, dans l’ordre des essais.</translation>
        </message>
        <message>
            <source>A model's period is capped.</source>
            <translation>La période d’un modèle est plafonnée.</translation>
        </message>
        <message>
            <source>A model's period is capped. Mv and J allow for the higher modes.</source>
            <translation>La période d’un modèle est plafonnée. Mv et J tiennent compte des modes supérieurs.</translation>
        </message>
        <message>
            <source>A new building has 1 to %1 storeys, and a plan of at least %2 each way.</source>
            <translation>Un nouveau bâtiment a de 1 à %1 étages, et un plan d’au moins %2 dans chaque sens.</translation>
        </message>
        <message>
            <source>A number is missing in column %1.</source>
            <translation>Il manque un nombre dans la colonne %1.</translation>
        </message>
        <message>
            <source>A panel may step down in thickness, but not up from %1.</source>
            <translation>L’épaisseur d’un panneau peut diminuer, mais non augmenter à partir de %1.</translation>
        </message>
        <message>
            <source>A panel or a link fails in %1 of %2 runs, from %3 times the MCE. Each counts as a collapse.</source>
            <translation>Un panneau ou un lien se rompt dans %1 analyses sur %2, à partir de %3 fois le MCE. Chacune compte comme un effondrement.</translation>
        </message>
        <message>
            <source>A panel's base crushed away just past a roof drift of %1.</source>
            <translation>La base d’un panneau s’est entièrement écrasée juste après un glissement au toit de %1.</translation>
        </message>
        <message>
            <source>A panel's base crushed away.</source>
            <translation>La base d’un panneau s’est entièrement écrasée.</translation>
        </message>
        <message>
            <source>A parameter of the CUREE law (Ho et al. 2016 Eq. 13 and 14). Fit it to a test.</source>
            <translation>Un paramètre de la loi CUREE (Ho et al. 2016 éq. 13 et 14). Ajustez-le à un essai.</translation>
        </message>
        <message>
            <source>A peak demand cannot be negative.</source>
            <translation>Une demande maximale ne peut pas être négative.</translation>
        </message>
        <message>
            <source>A peak of %1 is unusual for strong motion. Check the units.</source>
            <translation>Un pic de %1 est inhabituel pour un mouvement fort. Vérifiez les unités.</translation>
        </message>
        <message>
            <source>A period must lie between 0 and 100 s, but this one is %1.</source>
            <translation>Une période doit se situer entre 0 et 100 s, mais celle-ci vaut %1.</translation>
        </message>
        <message>
            <source>A pier acts as one piece from the base to the roof, so its panels must be spliced to suit.</source>
            <translation>Un trumeau agit d’une seule pièce de la base au toit; ses panneaux doivent être raboutés en conséquence.</translation>
        </message>
        <message>
            <source>A plain ratio, an acceleration in g, or a velocity in m/s.</source>
            <translation>Un simple rapport, une accélération en g ou une vitesse en m/s.</translation>
        </message>
        <message>
            <source>A project holds at most %1 alternatives. Remove one first.</source>
            <translation>Un projet contient au plus %1 variantes. Supprimez-en une d’abord.</translation>
        </message>
        <message>
            <source>A quality rating of FEMA P695, with its uncertainty. Assumption: good. Zhu 2024 §3.6.4 rates its design rules fair, and its tests and model superior.</source>
            <translation>Une cote de qualité du FEMA P695, avec son incertitude. Hypothèse : bonne. Zhu 2024 §3.6.4 donne la cote passable à ses règles de calcul, et supérieure à ses essais et à son modèle.</translation>
        </message>
        <message>
            <source>A record file. Without it, the project's choice or a synthetic motion.</source>
            <translation>Un fichier d’accélérogramme. À défaut, le choix du projet ou un mouvement synthétique.</translation>
        </message>
        <message>
            <source>A record must have 2 to %1 values.</source>
            <translation>Un accélérogramme doit avoir de 2 à %1 valeurs.</translation>
        </message>
        <message>
            <source>A record needs at least two values, a time step and a finite scale.</source>
            <translation>Un accélérogramme exige au moins deux valeurs, un pas de temps et un facteur d’échelle fini.</translation>
        </message>
        <message>
            <source>A record needs at least two values.</source>
            <translation>Un accélérogramme doit avoir au moins deux valeurs.</translation>
        </message>
        <message>
            <source>A roof drift must be a ratio within ±0.5 (0.02 is 2%), but is %1.</source>
            <translation>Un glissement au toit doit être un rapport compris dans ±0,5 (0,02 vaut 2 %), mais il vaut %1.</translation>
        </message>
        <message>
            <source>A row needs two cells, a period and Sa, but this one has %1. Give more columns a heading each.</source>
            <translation>Une ligne demande deux cellules, une période et Sa, mais celle-ci en a %1. S’il y a plus de colonnes, donnez un en-tête à chacune.</translation>
        </message>
        <message>
            <source>A row needs two cells, a period and Sa.</source>
            <translation>Une ligne demande deux cellules, une période et Sa.</translation>
        </message>
        <message>
            <source>A run did not converge or come to rest</source>
            <translation>Une analyse n’a pas convergé ou n’a pas atteint le repos</translation>
        </message>
        <message>
            <source>A second component needs --record and three dimensions (--3d).</source>
            <translation>Une seconde composante exige --record et les trois dimensions (--3d).</translation>
        </message>
        <message>
            <source>A second design, to set beside the first.</source>
            <translation>Une seconde conception, à comparer à la première.</translation>
        </message>
        <message>
            <source>A second limit, on any one storey. Where it is empty, the roof drift alone counts.</source>
            <translation>Une seconde limite, sur n’importe quel étage. Si elle est vide, seul le glissement au toit compte.</translation>
        </message>
        <message>
            <source>A second table starts here. Save each test in a file of its own.</source>
            <translation>Un second tableau commence ici. Enregistrez chaque essai dans son propre fichier.</translation>
        </message>
        <message>
            <source>A share of the plan's width across the load, taken both ways. Assumption: 10%. Codes ask for 5 or 10%; use your code's value.</source>
            <translation>Une fraction de la largeur du plan perpendiculaire à la charge, prise dans les deux sens. Hypothèse : 10 %. Les codes exigent 5 ou 10 %; utilisez la valeur du vôtre.</translation>
        </message>
        <message>
            <source>A site takes at most %1 spectra and as many curves.</source>
            <translation>Un site admet au plus %1 spectres et autant de courbes.</translation>
        </message>
        <message>
            <source>A spectrum ends at %1 and is held constant from there, which overstates longer periods. Displacement-based design needs periods up to 5 or 10 s.</source>
            <translation>Un spectre s’arrête à %1 et reste constant au-delà, ce qui surestime les périodes plus longues. La conception par déplacements exige des périodes jusqu’à 5 ou 10 s.</translation>
        </message>
        <message>
            <source>A spectrum needs from 2 to %1 periods, but this one has %2.</source>
            <translation>Un spectre doit avoir de 2 à %1 périodes, mais celui-ci en a %2.</translation>
        </message>
        <message>
            <source>A storey's height over the panel's thickness. Assumption: 43. Use your timber code's value.</source>
            <translation>La hauteur d’un étage sur l’épaisseur du panneau. Hypothèse : 43. Utilisez la valeur de votre norme de calcul du bois.</translation>
        </message>
        <message>
            <source>A strip that passes it is lost, or softens to its residual strength. 5% in Zhu 2024 §4.7.1.</source>
            <translation>Une bande qui la dépasse est perdue, ou s’adoucit jusqu’à sa résistance résiduelle. 5 % dans Zhu 2024 §4.7.1.</translation>
        </message>
        <message>
            <source>A stronger shaking cannot be exceeded more often than a weaker one.</source>
            <translation>Une secousse plus forte ne peut pas être dépassée plus souvent qu’une plus faible.</translation>
        </message>
        <message>
            <source>A study has no such field. The fields here are %1.</source>
            <translation>Une étude n’a pas ce champ. Les champs permis ici sont %1.</translation>
        </message>
        <message>
            <source>A study takes at most %1 designs.</source>
            <translation>Une étude accepte au plus %1 conceptions.</translation>
        </message>
        <message>
            <source>A table must have 2 to %1 rows, and a file at most %2 values.</source>
            <translation>Un tableau doit avoir de 2 à %1 lignes, et un fichier au plus %2 valeurs.</translation>
        </message>
        <message>
            <source>A taller panel is spliced. Assumption: 16 m. Ask your supplier and your carrier.</source>
            <translation>Un panneau plus haut est abouté. Hypothèse : 16 m. Consultez votre fournisseur et votre transporteur.</translation>
        </message>
        <message>
            <source>A tendon's initial stress</source>
            <translation>La contrainte initiale d’un câble</translation>
        </message>
        <message>
            <source>A test needs %1 to %2 rows, but there are %3.</source>
            <translation>Un essai exige de %1 à %2 lignes, mais il y en a %3.</translation>
        </message>
        <message>
            <source>A test needs two lists of the same length, with %1 to %2 values each.</source>
            <translation>Un essai exige deux listes de même longueur, de %1 à %2 valeurs chacune.</translation>
        </message>
        <message>
            <source>A time step of %1 divides this record into %2 steps. It must give 1 to %3.</source>
            <translation>Un pas de temps de %1 divise cet accélérogramme en %2 pas. Il doit en donner de 1 à %3.</translation>
        </message>
        <message>
            <source>A title has “%1”, so the unit of Sa is in doubt. Name it in the column's heading.</source>
            <translation>Un titre contient « %1 », ce qui rend l’unité de Sa incertaine. Indiquez-la dans l’en-tête de la colonne.</translation>
        </message>
        <message>
            <source>A type with no listed source has the mean of all types, which may be unlike it.</source>
            <translation>Un type sans source énumérée reçoit la moyenne de tous les types, qui peut ne pas lui ressembler.</translation>
        </message>
        <message>
            <source>A uniform hazard spectrum needs hazard curves at two or more periods.</source>
            <translation>Un spectre d’aléa uniforme exige des courbes d’aléa à au moins deux périodes.</translation>
        </message>
        <message>
            <source>A value is too large to be a measurement.</source>
            <translation>Une valeur est trop grande pour être une mesure.</translation>
        </message>
        <message>
            <source>A wall in every bay is not enough for this building at this site. %1</source>
            <translation>Un mur dans chaque travée ne suffit pas pour ce bâtiment sur ce site. %1</translation>
        </message>
        <message>
            <source>A wall resists load along its length only.</source>
            <translation>Un mur ne reprend les charges que selon sa longueur.</translation>
        </message>
        <message>
            <source>A wind moment alone gives no drift and no forces in the panels.</source>
            <translation>Un moment de vent seul ne donne ni glissement ni efforts dans les panneaux.</translation>
        </message>
        <message>
            <source>ASCE 7 design spectrum</source>
            <translation>Spectre de calcul de l’ASCE 7</translation>
        </message>
        <message>
            <source>ASCE 7, two-period</source>
            <translation>ASCE 7, deux périodes</translation>
        </message>
        <message>
            <source>ASCE 7-22</source>
            <translation>ASCE 7-22</translation>
        </message>
        <message>
            <source>ASCE 7-22 does not list rocking timber walls. R, Cd and Ω0 are the engineer's inputs, and the engineer must justify them.</source>
            <translation>L’ASCE 7-22 ne répertorie pas les murs berçants en bois. R, Cd et Ω0 sont des données de l’ingénieur, qui doit les justifier.</translation>
        </message>
        <message>
            <source>Above sea level, for Ke. 0 takes no credit for it.</source>
            <translation>Au-dessus du niveau de la mer, pour Ke. À 0, il n’en est pas tenu compte.</translation>
        </message>
        <message>
            <source>Above the base. It repeats in every joint between panels.</source>
            <translation>Au-dessus de la base. Elle se répète dans chaque joint entre panneaux.</translation>
        </message>
        <message>
            <source>Acceleration</source>
            <translation>Accélération</translation>
        </message>
        <message>
            <source>Accelerations, vortex shedding, parapets, roof uplift and cladding are yours to check.</source>
            <translation>Les accélérations, le décollement de tourbillons, les parapets, le soulèvement du toit et le revêtement sont à vérifier par vous.</translation>
        </message>
        <message>
            <source>Acceptable ACMR, 10%</source>
            <translation>ACMR acceptable, 10 %</translation>
        </message>
        <message>
            <source>Acceptable ACMR, 20%</source>
            <translation>ACMR acceptable, 20 %</translation>
        </message>
        <message>
            <source>Acceptance of the system</source>
            <translation>Acceptation du système</translation>
        </message>
        <message>
            <source>Accidental eccentricity</source>
            <translation>Excentricité accidentelle</translation>
        </message>
        <message>
            <source>Accidental torques T = ±0.10 D F, and the elastic drifts at the centre of mass without them</source>
            <translation>Moments de torsion accidentelle T = ±0,10 D F, et glissements élastiques au centre de masse sans ces moments</translation>
        </message>
        <message>
            <source>Across</source>
            <translation>Transv.</translation>
        </message>
        <message>
            <source>Across it</source>
            <translation>En travers</translation>
        </message>
        <message>
            <source>Across the wall.</source>
            <translation>Perpendiculairement au mur.</translation>
        </message>
        <message>
            <source>Add the second and third modes of a uniform cantilever to the first mode at overstrength.</source>
            <translation>Ajouter les deuxième et troisième modes d’un porte-à-faux uniforme au premier mode à la sur-résistance.</translation>
        </message>
        <message>
            <source>Added to the dispersion of every demand. Assumption: 0.25.</source>
            <translation>Ajoutée à la dispersion de chaque demande. Hypothèse : 0,25.</translation>
        </message>
        <message>
            <source>Adjusted margin ACMR</source>
            <translation>Marge ajustée ACMR</translation>
        </message>
        <message>
            <source>After CSA O86 8.4.6; a straight line is assumed</source>
            <translation>D’après CSA O86 8.4.6; une droite est supposée</translation>
        </message>
        <message>
            <source>After NDS 3.9; a straight line is assumed</source>
            <translation>D’après NDS 3.9; une droite est supposée</translation>
        </message>
        <message>
            <source>After prestress losses</source>
            <translation>Après les pertes</translation>
        </message>
        <message>
            <source>After the panel has shortened. The designs of Zhu 2024 Table 4-3 use 25 to 45% of yield.</source>
            <translation>Après le raccourcissement du panneau. Les conceptions de Zhu 2024 tableau 4-3 utilisent de 25 à 45 % de la limite élastique.</translation>
        </message>
        <message>
            <source>Air handling unit</source>
            <translation>Appareil de traitement d’air</translation>
        </message>
        <message>
            <source>All floors</source>
            <translation>Tous les planchers</translation>
        </message>
        <message>
            <source>All the walls are parallel, so nothing resists load across them.</source>
            <translation>Tous les murs sont parallèles; rien ne résiste donc aux charges qui leur sont perpendiculaires.</translation>
        </message>
        <message>
            <source>Allow larger factors, or use other records.</source>
            <translation>Permettez de plus grands facteurs ou utilisez d’autres accélérogrammes.</translation>
        </message>
        <message>
            <source>Allows for incomplete cycles. Assumption: Zhu 2024 gives no formula; its damping values need 0.775 (chapter 4) and 0.83 (chapter 3).</source>
            <translation>Tient compte des cycles incomplets. Hypothèse : Zhu 2024 ne donne aucune formule; ses valeurs d’amortissement exigent 0,775 (chapitre 4) et 0,83 (chapitre 3).</translation>
        </message>
        <message>
            <source>Aloisio et al. 2023 Eq. 17. Assumption: none, until it is identified from tests.</source>
            <translation>Aloisio et al. 2023 éq. 17. Hypothèse : aucune, tant qu’elle n’est pas déterminée par des essais.</translation>
        </message>
        <message>
            <source>Aloisio et al. 2023 Eq. 34</source>
            <translation>Aloisio et al. 2023 éq. 34</translation>
        </message>
        <message>
            <source>Aloisio et al. 2023 use tendon yield.</source>
            <translation>Aloisio et al. 2023 utilisent la plastification des câbles.</translation>
        </message>
        <message>
            <source>Along</source>
            <translation>Selon</translation>
        </message>
        <message>
            <source>Along %1: %2</source>
            <translation>Selon %1 : %2</translation>
        </message>
        <message>
            <source>Along X</source>
            <translation>Selon X</translation>
        </message>
        <message>
            <source>Along Y</source>
            <translation>Selon Y</translation>
        </message>
        <message>
            <source>Along the grain, on the gross section. Assumption where empty: 0.385 of the bending strength, the least ratio among the Canadian grades of PRG 320.</source>
            <translation>Dans le sens du fil, sur la section brute. Hypothèse si vide : 0,385 de la résistance en flexion, le plus faible rapport des classes canadiennes de PRG 320.</translation>
        </message>
        <message>
            <source>Along the load</source>
            <translation>Selon la charge</translation>
        </message>
        <message>
            <source>Along the panels, as they dry after stressing. Assumption: 0.02%.</source>
            <translation>Le long des panneaux, qui sèchent après la mise en tension. Hypothèse : 0,02 %.</translation>
        </message>
        <message>
            <source>Along the wall, either way: F° = φ° F₁ + Fh. The whole wall's force is for its collector, and the rest are for its most loaded panel. For a light frame, the suite adds the peak shears above and below, which is an upper bound.</source>
            <translation>Le long du mur, dans les deux sens : F° = φ° F₁ + Fh. L’effort du mur entier vise son collecteur, et les autres, son panneau le plus chargé. Pour une ossature légère, la série additionne les cisaillements maximaux au-dessus et au-dessous, ce qui est une borne supérieure.</translation>
        </message>
        <message>
            <source>Along the wall, under each tendon's anchor; it is as wide as the panel is thick. Close tendons share one. Assumption where empty: a third of the panel's length.</source>
            <translation>Le long du mur, sous l’ancrage de chaque câble; sa largeur est l’épaisseur du panneau. Des câbles rapprochés en partagent une. Hypothèse si vide : le tiers de la longueur du panneau.</translation>
        </message>
        <message>
            <source>Along the wall. Each column is pinned at its base, and joined to the outer panel by the wall's UFP groups.</source>
            <translation>Le long du mur. Chaque poteau est articulé à sa base et relié au panneau de rive par les groupes d’UFP du mur.</translation>
        </message>
        <message>
            <source>Alternative</source>
            <translation>Variante</translation>
        </message>
        <message>
            <source>Alternatives</source>
            <translation>Variantes</translation>
        </message>
        <message>
            <source>Amplitude</source>
            <translation>Amplitude</translation>
        </message>
        <message>
            <source>An alternative needs a name.</source>
            <translation>Une variante doit avoir un nom.</translation>
        </message>
        <message>
            <source>An assumption, for a plan with skew walls</source>
            <translation>Hypothèse, pour un plan à murs obliques</translation>
        </message>
        <message>
            <source>An assumption, in any one currency. Only the ratios between prices matter to sizing.</source>
            <translation>C’est une hypothèse, dans une même devise au choix. Seuls les rapports entre les prix comptent pour le dimensionnement.</translation>
        </message>
        <message>
            <source>An assumption: no code gives one for these walls. Kovacs and Wiebe 2019 chose 18, 19 and 4 in Montréal.</source>
            <translation>C’est une hypothèse : aucun code n’en donne pour ces murs. Kovacs et Wiebe 2019 ont choisi 18, 19 et 4 à Montréal.</translation>
        </message>
        <message>
            <source>An assumption; confirm it in %1</source>
            <translation>Hypothèse; à confirmer dans %1</translation>
        </message>
        <message>
            <source>An expected strength of wall type %1 is below the specified one, which the design checks rely on.</source>
            <translation>Une résistance probable du type de mur %1 est inférieure à la résistance spécifiée, sur laquelle reposent les vérifications de conception.</translation>
        </message>
        <message>
            <source>An import takes at most %1 records and %2 MB. This file and those after it were left out.</source>
            <translation>Une importation accepte au plus %1 accélérogrammes et %2 Mo. Ce fichier et les suivants ont été écartés.</translation>
        </message>
        <message>
            <source>An in-slab distance is measured to the hypocentre, so it cannot be less than the depth.</source>
            <translation>Une distance intraplaque se mesure à l’hypocentre; elle ne peut donc pas être inférieure à la profondeur.</translation>
        </message>
        <message>
            <source>An incremental dynamic analysis finds each record's collapse intensity. Stripes count collapses at fixed intensities.</source>
            <translation>Une analyse dynamique incrémentale trouve l’intensité d’effondrement de chaque accélérogramme. Les bandes comptent les effondrements à des intensités fixes.</translation>
        </message>
        <message>
            <source>An inventory of %1 rows.</source>
            <translation>Un inventaire de %1 lignes.</translation>
        </message>
        <message>
            <source>Analyse the whole building, with its twist.</source>
            <translation>Analyser tout le bâtiment, avec sa torsion.</translation>
        </message>
        <message>
            <source>Analyses flagged in the ERROR column are left out: %1. If they were collapses, the loss is too low.</source>
            <translation>Les analyses signalées dans la colonne ERROR sont omises : %1. S’il s’agit d’effondrements, les pertes sont trop faibles.</translation>
        </message>
        <message>
            <source>Analysis time step</source>
            <translation>Pas de l’analyse</translation>
        </message>
        <message>
            <source>Anchor plate length</source>
            <translation>Longueur de la plaque</translation>
        </message>
        <message>
            <source>Anchorage</source>
            <translation>Ancrage</translation>
        </message>
        <message>
            <source>Anchorage coefficient Kld</source>
            <translation>Coefficient d’ancrage Kld</translation>
        </message>
        <message>
            <source>Anchoring a tendon</source>
            <translation>Ancrage d’un câble</translation>
        </message>
        <message>
            <source>Angle, in degrees</source>
            <translation>Angle, en degrés</translation>
        </message>
        <message>
            <source>Annual collapse rate</source>
            <translation>Taux annuel d’effondrement</translation>
        </message>
        <message>
            <source>Annual cost</source>
            <translation>Coût annuel</translation>
        </message>
        <message>
            <source>Annual rate</source>
            <translation>Taux annuel</translation>
        </message>
        <message>
            <source>Another file gives different hazard for this place. The two are kept apart.</source>
            <translation>Un autre fichier donne un aléa différent pour ce lieu. Les deux restent distincts.</translation>
        </message>
        <message>
            <source>Anticlockwise, about that corner.</source>
            <translation>Dans le sens antihoraire, autour de ce coin.</translation>
        </message>
        <message>
            <source>Anticlockwise, added to its direction. A skew wall resists load along both X and Y.</source>
            <translation>Dans le sens antihoraire, ajouté à sa direction. Un mur oblique résiste aux charges selon X et selon Y.</translation>
        </message>
        <message>
            <source>Any</source>
            <translation>Toutes</translation>
        </message>
        <message>
            <source>Any direction</source>
            <translation>Toute direction</translation>
        </message>
        <message>
            <source>Apartments (FEMA P-58)</source>
            <translation>Logements (FEMA P-58)</translation>
        </message>
        <message>
            <source>Apartments (You et al.)</source>
            <translation>Logements (You et al.)</translation>
        </message>
        <message>
            <source>Apparent rigidity</source>
            <translation>Rigidité apparente</translation>
        </message>
        <message>
            <source>Approximate period, which is 0.02 h^0.75 with h in feet</source>
            <translation>Période approximative, soit 0,02 h^0,75 avec h en pieds</translation>
        </message>
        <message>
            <source>Area</source>
            <translation>Aire</translation>
        </message>
        <message>
            <source>Area factor</source>
            <translation>Facteur d’aire</translation>
        </message>
        <message>
            <source>Area loads</source>
            <translation>Charges surfaciques</translation>
        </message>
        <message>
            <source>Area of the vertical plies</source>
            <translation>Aire des plis verticaux</translation>
        </message>
        <message>
            <source>Arias</source>
            <translation>Arias</translation>
        </message>
        <message>
            <source>Article 4.1.8.23 needs the spectrum for %1 in 50 years. Add a hazard level with an annual rate of %2.</source>
            <translation>L’article 4.1.8.23 exige le spectre à %1 en 50 ans. Ajoutez un niveau d’aléa dont le taux annuel est de %2.</translation>
        </message>
        <message>
            <source>Articles 4.1.8.21 and 22 are not asked for.</source>
            <translation>Les articles 4.1.8.21 et 22 ne sont pas demandés.</translation>
        </message>
        <message>
            <source>As FEMA P-58 writes it: 1 EA, 100 LF, 30 SF.</source>
            <translation>Comme l’écrit le FEMA P-58 : 1 EA, 100 LF, 30 SF.</translation>
        </message>
        <message>
            <source>As a ratio, not in percent (Aloisio et al. 2023 Eq. 18). Assumption: none.</source>
            <translation>En rapport, non en pourcentage (Aloisio et al. 2023 éq. 18). Hypothèse : aucune.</translation>
        </message>
        <message>
            <source>As a suite</source>
            <translation>En série</translation>
        </message>
        <message>
            <source>As drawn</source>
            <translation>Tel que dessiné</translation>
        </message>
        <message>
            <source>As the building</source>
            <translation>Comme le bâtiment</translation>
        </message>
        <message>
            <source>As the program</source>
            <translation>Comme le programme</translation>
        </message>
        <message>
            <source>Assess many designs for collapse.</source>
            <translation>Évaluer l’effondrement de nombreuses conceptions.</translation>
        </message>
        <message>
            <source>Assumed</source>
            <translation>Supposé</translation>
        </message>
        <message>
            <source>Assumed by Rockwood</source>
            <translation>Supposé par Rockwood</translation>
        </message>
        <message>
            <source>Assumption</source>
            <translation>Hypothèse</translation>
        </message>
        <message>
            <source>Assumption: 1 m.</source>
            <translation>Hypothèse : 1 m.</translation>
        </message>
        <message>
            <source>Assumption: 1.4 D, with the prestress as dead load</source>
            <translation>Hypothèse : 1,4 D, la précontrainte étant une charge permanente</translation>
        </message>
        <message>
            <source>Assumption: 16.7%, the strain of the plates that stayed stable in the tests described in Zhu 2024 §4.4. Use your supplier's value.</source>
            <translation>Hypothèse : 16,7 %, la déformation des plaques restées stables dans les essais décrits dans Zhu 2024 §4.4. Utilisez la valeur de votre fournisseur.</translation>
        </message>
        <message>
            <source>Assumption: 200 mm.</source>
            <translation>Hypothèse : 200 mm.</translation>
        </message>
        <message>
            <source>Assumption: 4. A wall that is drawn with more may keep them.</source>
            <translation>Hypothèse : 4. Un mur dessiné avec davantage peut les garder.</translation>
        </message>
        <message>
            <source>Assumption: G is E/16 along the grain, and E/160 in rolling shear</source>
            <translation>Hypothèse : G vaut E/16 selon le fil, et E/160 en cisaillement roulant</translation>
        </message>
        <message>
            <source>Assumption: US$216 a square foot, as in You et al. 2023.</source>
            <translation>Hypothèse : 216 $ US le pied carré, comme dans You et al. 2023.</translation>
        </message>
        <message>
            <source>Assumption: as in You et al. 2023.</source>
            <translation>Hypothèse : comme dans You et al. 2023.</translation>
        </message>
        <message>
            <source>Assumption: even through the thickness</source>
            <translation>Hypothèse : uniforme dans l’épaisseur</translation>
        </message>
        <message>
            <source>Assumption: none, as in Aloisio et al. 2023 Eq. 25.</source>
            <translation>Hypothèse : aucune, comme dans Aloisio et al. 2023 éq. 25.</translation>
        </message>
        <message>
            <source>Assumption: the Canadian grade's specified strengths stand for nominal ones</source>
            <translation>Hypothèse : les résistances prévues de la classe canadienne tiennent lieu de résistances nominales</translation>
        </message>
        <message>
            <source>Assumption: the US grade's allowable values stand for specified strengths</source>
            <translation>Hypothèse : les valeurs admissibles de la classe américaine tiennent lieu de résistances prévues</translation>
        </message>
        <message>
            <source>At %1 in 50 years, and with IE = 1, the walls stay elastic and drift little.</source>
            <translation>À %1 en 50 ans, et avec IE = 1, les murs restent élastiques et leur glissement est faible.</translation>
        </message>
        <message>
            <source>At %1, less 1% for rounding</source>
            <translation>À %1, moins 1 % pour l’arrondi</translation>
        </message>
        <message>
            <source>At %1:</source>
            <translation>À %1 :</translation>
        </message>
        <message>
            <source>At 0.2 s: SC2 from 0.2, SC3 from 0.35, SC4 above 0.75</source>
            <translation>À 0,2 s : CS2 dès 0,2, CS3 dès 0,35, CS4 au-delà de 0,75</translation>
        </message>
        <message>
            <source>At 1.0 s: SC2 from 0.1, SC3 from 0.2, SC4 above 0.3</source>
            <translation>À 1,0 s : CS2 dès 0,1, CS3 dès 0,2, CS4 au-delà de 0,3</translation>
        </message>
        <message>
            <source>At T₁ the MCE is %1 times the design spectrum. Check that both are for the same site.</source>
            <translation>À T₁, le MCE vaut %1 fois le spectre de calcul. Vérifiez que les deux visent le même site.</translation>
        </message>
        <message>
            <source>At a corner</source>
            <translation>À un coin</translation>
        </message>
        <message>
            <source>At each intensity. The sampling error falls with their square root.</source>
            <translation>À chaque intensité. L’erreur d’échantillonnage diminue comme leur racine carrée.</translation>
        </message>
        <message>
            <source>At least one source needs a share of the hazard.</source>
            <translation>Au moins une source doit avoir une part de l’aléa.</translation>
        </message>
        <message>
            <source>At most that of the storey below. The timber's effective values stay the same.</source>
            <translation>Au plus celle de l’étage inférieur. Les valeurs effectives du bois restent les mêmes.</translation>
        </message>
        <message>
            <source>At overstrength; capacity as in Kovacs and Wiebe 2019</source>
            <translation>À la sur-résistance; capacité selon Kovacs et Wiebe 2019</translation>
        </message>
        <message>
            <source>At rest. Assumption: 5%, until it is identified from tests.</source>
            <translation>Au repos. Hypothèse : 5 %, tant qu’il n’est pas déterminé par des essais.</translation>
        </message>
        <message>
            <source>At rest. Where empty: from the tendons, dissipators and masses (Aloisio et al. 2023 Eq. 8 to 10).</source>
            <translation>Au repos. Si vide : d’après les câbles, les dissipateurs et les masses (Aloisio et al. 2023 éq. 8 à 10).</translation>
        </message>
        <message>
            <source>At the MCE, as FEMA P695 allows</source>
            <translation>Au MCE, selon FEMA P695</translation>
        </message>
        <message>
            <source>At the MCE, by this β</source>
            <translation>Au MCE, selon ce β</translation>
        </message>
        <message>
            <source>At the MCE, each drift and force is its mean. With an unacceptable response it is 1.2 times the median, and at least the mean of the others.</source>
            <translation>Au MCE, chaque glissement et chaque effort est sa moyenne. Avec une réponse inacceptable, c’est 1,2 fois la médiane, et au moins la moyenne des autres.</translation>
        </message>
        <message>
            <source>At the centre</source>
            <translation>Au centre</translation>
        </message>
        <message>
            <source>At the design spectrum, each drift and force is taken as the larger of its mean plus IE standard deviations, and its mean times the root of IE.</source>
            <translation>Au spectre de calcul, chaque glissement et chaque effort est le plus grand de sa moyenne plus IE écarts types et de sa moyenne fois la racine de IE.</translation>
        </message>
        <message>
            <source>At the end</source>
            <translation>À l’extrémité</translation>
        </message>
        <message>
            <source>At the peak drift</source>
            <translation>Au glissement maximal</translation>
        </message>
        <message>
            <source>At the worst corner; the limit is an input</source>
            <translation>Au coin le plus défavorable; la limite est une donnée</translation>
        </message>
        <message>
            <source>At which the base has bedded in fully. Where empty: the compressive strength.</source>
            <translation>À laquelle la base est entièrement assise. Si vide : la résistance en compression.</translation>
        </message>
        <message>
            <source>Author</source>
            <translation>Auteur</translation>
        </message>
        <message>
            <source>Average spectral accelerations have no single period, and are left out.</source>
            <translation>Les accélérations spectrales moyennes n’ont pas de période unique et sont écartées.</translation>
        </message>
        <message>
            <source>Axial flexibility</source>
            <translation>Flexibilité axiale</translation>
        </message>
        <message>
            <source>Axial force in an outer pier</source>
            <translation>Effort axial dans un trumeau de rive</translation>
        </message>
        <message>
            <source>Axial rigidity of a panel's tendons</source>
            <translation>Rigidité axiale des câbles d’un panneau</translation>
        </message>
        <message>
            <source>Axial rigidity of the panel, where it is thinnest</source>
            <translation>Rigidité axiale du panneau, là où il est le plus mince</translation>
        </message>
        <message>
            <source>BC Hydro (Abrahamson et al. 2016)</source>
            <translation>BC Hydro (Abrahamson et al. 2016)</translation>
        </message>
        <message>
            <source>Background turbulence, for x from 0 to 914/H, with H and w in metres</source>
            <translation>Turbulence de fond, pour x de 0 à 914/H, avec H et w en mètres</translation>
        </message>
        <message>
            <source>Bars and strand</source>
            <translation>Barres et torons</translation>
        </message>
        <message>
            <source>Base model</source>
            <translation>Modèle de base</translation>
        </message>
        <message>
            <source>Base moment</source>
            <translation>Moment à la base</translation>
        </message>
        <message>
            <source>Base moment in service</source>
            <translation>Moment à la base en service</translation>
        </message>
        <message>
            <source>Base moment with P-Δ</source>
            <translation>Moment à la base avec P-Δ</translation>
        </message>
        <message>
            <source>Base moment, unfactored</source>
            <translation>Moment à la base, non pondéré</translation>
        </message>
        <message>
            <source>Base rotation</source>
            <translation>Rotation à la base</translation>
        </message>
        <message>
            <source>Base shear</source>
            <translation>Cisaill. à la base</translation>
        </message>
        <message>
            <source>Base shear as before, with S = %1 and Mv = %2</source>
            <translation>Cisaillement à la base comme plus haut, avec S = %1 et Mv = %2</translation>
        </message>
        <message>
            <source>Base shear as before, with Sa = %1 and k = %2</source>
            <translation>Cisaillement à la base comme plus haut, avec Sa = %1 et k = %2</translation>
        </message>
        <message>
            <source>Base shear, unfactored</source>
            <translation>Cisaillement à la base, non pondéré</translation>
        </message>
        <message>
            <source>Base stays closed in service wind</source>
            <translation>Base fermée sous le vent de service</translation>
        </message>
        <message>
            <source>Basic wind speed V</source>
            <translation>Vitesse de base du vent V</translation>
        </message>
        <message>
            <source>Beam stiffness</source>
            <translation>Rigidité de poutre</translation>
        </message>
        <message>
            <source>Beams with %1 links</source>
            <translation>Poutres à liens de %1</translation>
        </message>
        <message>
            <source>Bearing at the anchors</source>
            <translation>Appui aux ancrages</translation>
        </message>
        <message>
            <source>Bearing at the anchors, factored</source>
            <translation>Appui aux ancrages, pondéré</translation>
        </message>
        <message>
            <source>Bearing strength</source>
            <translation>Résistance d’appui</translation>
        </message>
        <message>
            <source>Bearing under the most loaded anchor plate</source>
            <translation>Contrainte sous la plaque d’ancrage la plus chargée</translation>
        </message>
        <message>
            <source>Bed modulus</source>
            <translation>Module de réaction</translation>
        </message>
        <message>
            <source>Below 1 Hz, 0.85 does not hold. Give the gust-effect factor.</source>
            <translation>Sous 1 Hz, 0,85 ne vaut pas. Donnez le coefficient de rafale.</translation>
        </message>
        <message>
            <source>Below their least</source>
            <translation>Sous leur minimum</translation>
        </message>
        <message>
            <source>Bend diameter</source>
            <translation>Diam. de pliage</translation>
        </message>
        <message>
            <source>Bending capacity of a panel</source>
            <translation>Résistance en flexion d’un panneau</translation>
        </message>
        <message>
            <source>Bending factor, with j the level over the mean storey height H</source>
            <translation>Facteur de flexion, j étant le niveau divisé par la hauteur d’étage moyenne H</translation>
        </message>
        <message>
            <source>Bending in a panel</source>
            <translation>Flexion dans un panneau</translation>
        </message>
        <message>
            <source>Bending strength</source>
            <translation>Rés. en flexion</translation>
        </message>
        <message>
            <source>Bending with axial force</source>
            <translation>Flexion composée</translation>
        </message>
        <message>
            <source>Bending with axial force, factored</source>
            <translation>Flexion composée, pondérée</translation>
        </message>
        <message>
            <source>Between tendons, and half of it to the panel's edge. Assumption: 100 mm. Use your supplier's value.</source>
            <translation>Entre les câbles, et la moitié jusqu’au bord du panneau. Hypothèse : 100 mm. Utilisez la valeur de votre fournisseur.</translation>
        </message>
        <message>
            <source>Between the fuse and its fill. Assumption: 6 kN/mm. Zhu 2024 Eq. 2-5 prints 6 kN/m, which would have no effect.</source>
            <translation>Entre le fusible et son coulis. Hypothèse : 6 kN/mm. Zhu 2024 éq. 2-5 indique 6 kN/m, ce qui serait sans effet.</translation>
        </message>
        <message>
            <source>Between the listed periods. Outside them the spectral acceleration is constant.</source>
            <translation>Entre les périodes données. Au-delà, l’accélération spectrale est constante.</translation>
        </message>
        <message>
            <source>Between the panel and the framing beside it. 6 in Ho et al. 2016.</source>
            <translation>Entre le panneau et l’ossature voisine. 6 dans Ho et al. 2016.</translation>
        </message>
        <message>
            <source>Between the tendon and its hole. Assumption: 0.01575, as Ho et al. 2016 fitted to their panel.</source>
            <translation>Frottement parasite entre le câble et son conduit. Hypothèse : 0,01575, valeur ajustée par Ho et al. 2016 pour leur panneau.</translation>
        </message>
        <message>
            <source>Beyond %1 times the MCE the loss is held constant, so the annual loss is too low. Add higher intensities.</source>
            <translation>Au-delà de %1 fois le MCE, la perte est tenue constante; la perte annuelle est donc trop faible. Ajoutez des intensités plus fortes.</translation>
        </message>
        <message>
            <source>Binomial likelihood</source>
            <translation>Vraisemblance binomiale</translation>
        </message>
        <message>
            <source>Blend rigid rocking with the bending of a cantilever. The first floor is worked here, and the table gives them all.</source>
            <translation>Combiner le bercement rigide et la flexion d’un porte-à-faux. Le premier plancher est détaillé ici, et le tableau les donne tous.</translation>
        </message>
        <message>
            <source>Blocks</source>
            <translation>Blocs</translation>
        </message>
        <message>
            <source>Blocks must be a whole number from 1.</source>
            <translation>Blocks doit être un entier d’au moins 1.</translation>
        </message>
        <message>
            <source>Blocks that the file does not define are left out: %1.</source>
            <translation>Les blocs que le fichier ne définit pas sont omis : %1.</translation>
        </message>
        <message>
            <source>Boore et al. 2014</source>
            <translation>Boore et al. 2014</translation>
        </message>
        <message>
            <source>Both boundary columns</source>
            <translation>Les deux poteaux de rive</translation>
        </message>
        <message>
            <source>Both boundary columns, shear</source>
            <translation>Les deux poteaux de rive, cisaillement</translation>
        </message>
        <message>
            <source>Boundary column %1</source>
            <translation>Poteau de rive %1</translation>
        </message>
        <message>
            <source>Boundary column %1, up or down</source>
            <translation>Poteau de rive %1, vers le haut ou le bas</translation>
        </message>
        <message>
            <source>Buckling between floors</source>
            <translation>Flambement entre planchers</translation>
        </message>
        <message>
            <source>Build the site's spectrum from the same SDS and SD1, or use it as a multi-period one.</source>
            <translation>Construisez le spectre de l’emplacement avec les mêmes SDS et SD1, ou utilisez-le comme spectre multipériode.</translation>
        </message>
        <message>
            <source>Building code</source>
            <translation>Code du bâtiment</translation>
        </message>
        <message>
            <source>By the beam analogy, the panel of %1 stays straight and has no higher modes. The method was tested on one storey only.</source>
            <translation>Par l’analogie de la poutre, le panneau de %1 reste droit et n’a pas de modes supérieurs. La méthode n’a été éprouvée que sur un étage.</translation>
        </message>
        <message>
            <source>By the end of</source>
            <translation>À la fin de</translation>
        </message>
        <message>
            <source>CCLT</source>
            <translation>CCLT</translation>
        </message>
        <message>
            <source>CLT</source>
            <translation>CLT</translation>
        </message>
        <message>
            <source>CLT pier</source>
            <translation>Trumeau en CLT</translation>
        </message>
        <message>
            <source>CMR × shape factor of %1</source>
            <translation>CMR × facteur de forme de %1</translation>
        </message>
        <message>
            <source>Cancelled.</source>
            <translation>Annulé.</translation>
        </message>
        <message>
            <source>Cannot open the file: %1</source>
            <translation>Impossible d’ouvrir le fichier : %1</translation>
        </message>
        <message>
            <source>Cannot open the folder.</source>
            <translation>Impossible d’ouvrir le dossier.</translation>
        </message>
        <message>
            <source>Cannot read the file: %1</source>
            <translation>Impossible de lire le fichier : %1</translation>
        </message>
        <message>
            <source>Cannot write the file: %1</source>
            <translation>Impossible d’écrire le fichier : %1</translation>
        </message>
        <message>
            <source>Cannot write to the temporary folder. The disk may be full.</source>
            <translation>Impossible d’écrire dans le dossier temporaire. Le disque est peut-être plein.</translation>
        </message>
        <message>
            <source>Cap on the period, from SD1</source>
            <translation>Plafond de la période, selon SD1</translation>
        </message>
        <message>
            <source>Capacity</source>
            <translation>Capacité</translation>
        </message>
        <message>
            <source>Capacity design</source>
            <translation>Calcul par capacité</translation>
        </message>
        <message>
            <source>Categories B to Dmin</source>
            <translation>Catégories B à Dmin</translation>
        </message>
        <message>
            <source>Category Dmax</source>
            <translation>Catégorie Dmax</translation>
        </message>
        <message>
            <source>Censored likelihood</source>
            <translation>Vraisemblance censurée</translation>
        </message>
        <message>
            <source>Centre of mass x</source>
            <translation>Centre de masse x</translation>
        </message>
        <message>
            <source>Centre of mass y</source>
            <translation>Centre de masse y</translation>
        </message>
        <message>
            <source>Change of storey drift, for the static method</source>
            <translation>Variation du glissement, pour la méthode statique</translation>
        </message>
        <message>
            <source>Changes nothing: sizing verifies its walls unless it is quick.</source>
            <translation>Sans effet : le dimensionnement vérifie ses murs, sauf en mode rapide.</translation>
        </message>
        <message>
            <source>Changing it starts the wall afresh.</source>
            <translation>Le changer réinitialise le mur.</translation>
        </message>
        <message>
            <source>Chapter 16 is not asked for.</source>
            <translation>Le chapitre 16 n’est pas demandé.</translation>
        </message>
        <message>
            <source>Cheapest</source>
            <translation>Moins cher</translation>
        </message>
        <message>
            <source>Check</source>
            <translation>Vérification</translation>
        </message>
        <message>
            <source>Check its unit: the file holds Pa.</source>
            <translation>Vérifiez son unité : le fichier est en Pa.</translation>
        </message>
        <message>
            <source>Check its unit: the file holds g.</source>
            <translation>Vérifiez son unité : le fichier est en g.</translation>
        </message>
        <message>
            <source>Check that the panels are stable between the floors, and that the steel parts fit them and can bear on them.</source>
            <translation>Vérifier que les panneaux sont stables entre les planchers, et que les pièces d’acier s’y logent et peuvent s’y appuyer.</translation>
        </message>
        <message>
            <source>Check the walls as built against the factored resistances of %1, for dry service and untreated timber. The floors hold each panel as pins.</source>
            <translation>Vérifier les murs tels que construits avec les résistances pondérées selon %1, en milieu sec et pour du bois non traité. Les planchers retiennent chaque panneau comme des rotules.</translation>
        </message>
        <message>
            <source>Checked by</source>
            <translation>Vérifié par</translation>
        </message>
        <message>
            <source>Chiller</source>
            <translation>Refroidisseur</translation>
        </message>
        <message>
            <source>Choose how far the roof may move in the design earthquake.</source>
            <translation>Choisir le déplacement permis au toit sous le séisme de calcul.</translation>
        </message>
        <message>
            <source>Chord %1</source>
            <translation>Membrure %1</translation>
        </message>
        <message>
            <source>City</source>
            <translation>Ville</translation>
        </message>
        <message>
            <source>Clear distance that holds the UFPs. Usually a little more than their diameter.</source>
            <translation>Distance libre qui loge les UFP. Habituellement un peu plus que leur diamètre.</translation>
        </message>
        <message>
            <source>Client</source>
            <translation>Client</translation>
        </message>
        <message>
            <source>Code</source>
            <translation>Code</translation>
        </message>
        <message>
            <source>Coffin-Manson exponent</source>
            <translation>Exposant Coffin-Manson</translation>
        </message>
        <message>
            <source>Collapse</source>
            <translation>Effondrement</translation>
        </message>
        <message>
            <source>Collapse at the MCE</source>
            <translation>Effondrement au MCE</translation>
        </message>
        <message>
            <source>Collapse in 50 years</source>
            <translation>Effondrement en 50 ans</translation>
        </message>
        <message>
            <source>Collapse in any mode</source>
            <translation>Effondrement, tous modes confondus</translation>
        </message>
        <message>
            <source>Collapse margin</source>
            <translation>Marge à l’effondrement</translation>
        </message>
        <message>
            <source>Collapse margin ratio CMR</source>
            <translation>Marge d’effondrement CMR</translation>
        </message>
        <message>
            <source>Collapse margin, and the least accepted</source>
            <translation>Marge à l’effondrement, et minimum accepté</translation>
        </message>
        <message>
            <source>Collapse prevention</source>
            <translation>Prévention de l’effondrement</translation>
        </message>
        <message>
            <source>Collapse roof drift</source>
            <translation>Effondr. : gliss. toit</translation>
        </message>
        <message>
            <source>Collapse storey drift</source>
            <translation>Effondr. : gliss. étage</translation>
        </message>
        <message>
            <source>Column %1 does not look like time in seconds. If it is in milliseconds, head it “time (ms)”.</source>
            <translation>La colonne %1 ne semble pas être un temps en secondes. Si elle est en millisecondes, intitulez-la « time (ms) ».</translation>
        </message>
        <message>
            <source>Column %1 repeats an earlier one.</source>
            <translation>La colonne %1 répète une colonne précédente.</translation>
        </message>
        <message>
            <source>Column %1, UFP group %2 (× %3)</source>
            <translation>Poteau %1, groupe d’UFP %2 (× %3)</translation>
        </message>
        <message>
            <source>Column depth</source>
            <translation>Prof. du poteau</translation>
        </message>
        <message>
            <source>Column stability factor, with α = P_cE / P_c*</source>
            <translation>Coefficient de stabilité, avec α = P_cE / P_c*</translation>
        </message>
        <message>
            <source>Column width</source>
            <translation>Larg. du poteau</translation>
        </message>
        <message>
            <source>Combined as in Kovacs and Wiebe 2019 Eq. 12</source>
            <translation>Combinés selon Kovacs et Wiebe 2019, éq. 12</translation>
        </message>
        <message>
            <source>Company</source>
            <translation>Entreprise</translation>
        </message>
        <message>
            <source>Completed with a failed panel or link, which counts as a collapse too: %1.</source>
            <translation>Terminées avec un panneau ou un lien rompu, ce qui compte aussi comme un effondrement : %1.</translation>
        </message>
        <message>
            <source>Component</source>
            <translation>Composante</translation>
        </message>
        <message>
            <source>Compression</source>
            <translation>Compression</translation>
        </message>
        <message>
            <source>Compression and bending of pier %1</source>
            <translation>Compression et flexion du trumeau %1</translation>
        </message>
        <message>
            <source>Compression and buckling, factored</source>
            <translation>Compression et flambage, pondérés</translation>
        </message>
        <message>
            <source>Compression in panel %1, at %2</source>
            <translation>Compression dans le panneau %1, à %2</translation>
        </message>
        <message>
            <source>Compressive resistance of a short panel</source>
            <translation>Résistance en compression d’un panneau court</translation>
        </message>
        <message>
            <source>Compressive resistance, with buckling</source>
            <translation>Résistance en compression, avec flambage</translation>
        </message>
        <message>
            <source>Compressive strength</source>
            <translation>Rés. en compression</translation>
        </message>
        <message>
            <source>Concrete tile roof</source>
            <translation>Toit en tuiles de béton</translation>
        </message>
        <message>
            <source>Conditional mean</source>
            <translation>Moy. conditionnelle</translation>
        </message>
        <message>
            <source>Conditional spectrum</source>
            <translation>Spectre conditionnel</translation>
        </message>
        <message>
            <source>Connection</source>
            <translation>Assemblage</translation>
        </message>
        <message>
            <source>Connection forces</source>
            <translation>Efforts d’assemblage</translation>
        </message>
        <message>
            <source>Connections, diaphragms, foundations and the gravity frame are yours to design. For all but the last, see the connection forces: in the report, under Walls, or by “rockwood-cli forces”.</source>
            <translation>Les assemblages, les diaphragmes, les fondations et l’ossature gravitaire sont à concevoir. Pour les trois premiers, voir les efforts d’assemblage : dans le rapport, sous Murs, ou par « rockwood-cli forces ».</translation>
        </message>
        <message>
            <source>Contact modulus, closed</source>
            <translation>Module de contact, fermé</translation>
        </message>
        <message>
            <source>Contact modulus, open</source>
            <translation>Module de contact, ouvert</translation>
        </message>
        <message>
            <source>Contact stiffness</source>
            <translation>Rigidité de contact</translation>
        </message>
        <message>
            <source>Contact strips</source>
            <translation>Bandes de contact</translation>
        </message>
        <message>
            <source>Continuous medium</source>
            <translation>Milieu continu</translation>
        </message>
        <message>
            <source>Continuous medium method</source>
            <translation>Méthode du milieu continu</translation>
        </message>
        <message>
            <source>Control time, days</source>
            <translation>Temps de réf., jours</translation>
        </message>
        <message>
            <source>Cooling tower</source>
            <translation>Tour de refroidissement</translation>
        </message>
        <message>
            <source>Coordinates</source>
            <translation>Coordonnées</translation>
        </message>
        <message>
            <source>Corner</source>
            <translation>Coin</translation>
        </message>
        <message>
            <source>Corner period TB</source>
            <translation>Période de coin TB</translation>
        </message>
        <message>
            <source>Corner period TC</source>
            <translation>Période de coin TC</translation>
        </message>
        <message>
            <source>Corner period TD</source>
            <translation>Période de coin TD</translation>
        </message>
        <message>
            <source>Corner x</source>
            <translation>Coin x</translation>
        </message>
        <message>
            <source>Corner y</source>
            <translation>Coin y</translation>
        </message>
        <message>
            <source>Correction factor, with no dissipation</source>
            <translation>Facteur de correction, sans dissipation</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Coût</translation>
        </message>
        <message>
            <source>Cost, at the unit prices</source>
            <translation>Coût, aux prix unitaires</translation>
        </message>
        <message>
            <source>Cost, few</source>
            <translation>Coût, petite qté</translation>
        </message>
        <message>
            <source>Cost, many</source>
            <translation>Coût, grande qté</translation>
        </message>
        <message>
            <source>Count the structural components from the walls as drawn.</source>
            <translation>Compter les composants structuraux d’après les murs dessinés.</translation>
        </message>
        <message>
            <source>Counted</source>
            <translation>Observé</translation>
        </message>
        <message>
            <source>Counted from 1. The number after the top storey is the roof.</source>
            <translation>Compté à partir de 1. Le numéro qui suit le dernier étage désigne le toit.</translation>
        </message>
        <message>
            <source>Coupled piers</source>
            <translation>Trumeaux couplés</translation>
        </message>
        <message>
            <source>Coupled walls</source>
            <translation>Murs couplés</translation>
        </message>
        <message>
            <source>Coupling beam</source>
            <translation>Poutre de couplage</translation>
        </message>
        <message>
            <source>Coupling ratio</source>
            <translation>Degré de couplage</translation>
        </message>
        <message>
            <source>Coupling ratio CR</source>
            <translation>Degré de couplage CR</translation>
        </message>
        <message>
            <source>Creep coefficient</source>
            <translation>Coefficient de fluage</translation>
        </message>
        <message>
            <source>Creep coefficient φ</source>
            <translation>Coefficient de fluage φ</translation>
        </message>
        <message>
            <source>Critical buckling load</source>
            <translation>Charge critique de flambage</translation>
        </message>
        <message>
            <source>Cross plies, in all</source>
            <translation>Plis transv., total</translation>
        </message>
        <message>
            <source>Crushing strain</source>
            <translation>Déform. d’écrasem.</translation>
        </message>
        <message>
            <source>Crustal</source>
            <translation>Crustal</translation>
        </message>
        <message>
            <source>Crustal duration, 5–95%</source>
            <translation>Durée crustale, 5–95 %</translation>
        </message>
        <message>
            <source>Ct or Kzt, over the whole height. Assumption: 1, for level ground.</source>
            <translation>Ct ou Kzt, sur toute la hauteur. Hypothèse : 1, pour un terrain plat.</translation>
        </message>
        <message>
            <source>Currency</source>
            <translation>Devise</translation>
        </message>
        <message>
            <source>Curtain wall</source>
            <translation>Mur-rideau</translation>
        </message>
        <message>
            <source>Curvature at decompression</source>
            <translation>Courbure à la décompression</translation>
        </message>
        <message>
            <source>Curves</source>
            <translation>Courbes</translation>
        </message>
        <message>
            <source>Cycle</source>
            <translation>Cycle</translation>
        </message>
        <message>
            <source>Cycles</source>
            <translation>Cycles</translation>
        </message>
        <message>
            <source>Cyclic protocol</source>
            <translation>Protocole cyclique</translation>
        </message>
        <message>
            <source>DEC</source>
            <translation>DEC</translation>
        </message>
        <message>
            <source>Damage states</source>
            <translation>États de dommage</translation>
        </message>
        <message>
            <source>Damping at rest</source>
            <translation>Amortissement au repos</translation>
        </message>
        <message>
            <source>Damping exponent α</source>
            <translation>Exposant d’amort. α</translation>
        </message>
        <message>
            <source>Damping in the analyses</source>
            <translation>Amortissement dans les analyses</translation>
        </message>
        <message>
            <source>Damping in wind</source>
            <translation>Amortissement au vent</translation>
        </message>
        <message>
            <source>Damping modes</source>
            <translation>Modes amortis</translation>
        </message>
        <message>
            <source>Damping ratio</source>
            <translation>Amortissement</translation>
        </message>
        <message>
            <source>Damping reduction</source>
            <translation>Réduction pour l’amortissement</translation>
        </message>
        <message>
            <source>Damping: change per kJ</source>
            <translation>Amortissement : variation par kJ</translation>
        </message>
        <message>
            <source>Date</source>
            <translation>Date</translation>
        </message>
        <message>
            <source>Days out of use</source>
            <translation>Jours hors service</translation>
        </message>
        <message>
            <source>Days out of use at %1</source>
            <translation>Jours hors service à %1</translation>
        </message>
        <message>
            <source>Dead load</source>
            <translation>Charge perm.</translation>
        </message>
        <message>
            <source>Decompression</source>
            <translation>Décompression</translation>
        </message>
        <message>
            <source>Deflection amplification Cd</source>
            <translation>Amplification des flèches Cd</translation>
        </message>
        <message>
            <source>Deformation over yield, at the lower hazard</source>
            <translation>Déformation sur plastification, à l’aléa réduit</translation>
        </message>
        <message>
            <source>Deformation over yield, in factored wind</source>
            <translation>Déformation sur plastification, au vent pondéré</translation>
        </message>
        <message>
            <source>Demand</source>
            <translation>Demande</translation>
        </message>
        <message>
            <source>Density</source>
            <translation>Masse vol.</translation>
        </message>
        <message>
            <source>Depth</source>
            <translation>Profondeur</translation>
        </message>
        <message>
            <source>Depth along the wind</source>
            <translation>Profondeur dans le sens du vent</translation>
        </message>
        <message>
            <source>Depth factor λc</source>
            <translation>Facteur de prof. λc</translation>
        </message>
        <message>
            <source>Description</source>
            <translation>Description</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Conception</translation>
        </message>
        <message>
            <source>Design displacement</source>
            <translation>Déplacement de calcul</translation>
        </message>
        <message>
            <source>Design displacement over yield displacement. Usually 2 to 3 (Zhu 2024 §3.4.2).</source>
            <translation>Déplacement de calcul sur déplacement à la plastification. Habituellement de 2 à 3 (Zhu 2024 §3.4.2).</translation>
        </message>
        <message>
            <source>Design drift of the worst storey</source>
            <translation>Glissement de calcul de l’étage le plus défavorable</translation>
        </message>
        <message>
            <source>Design forces</source>
            <translation>Forces de calcul</translation>
        </message>
        <message>
            <source>Design ground acceleration ag</source>
            <translation>Accélération de calcul du sol ag</translation>
        </message>
        <message>
            <source>Design level</source>
            <translation>Niveau de calcul</translation>
        </message>
        <message>
            <source>Design moment</source>
            <translation>Moment de calcul</translation>
        </message>
        <message>
            <source>Design period</source>
            <translation>Période de calcul</translation>
        </message>
        <message>
            <source>Design roof drift</source>
            <translation>Gliss. visé au toit</translation>
        </message>
        <message>
            <source>Design rules</source>
            <translation>Règles de calcul</translation>
        </message>
        <message>
            <source>Design spectrum</source>
            <translation>Spectre de calcul</translation>
        </message>
        <message>
            <source>Design spectrum S(T) of Article 4.1.8.4, linear between these periods</source>
            <translation>Spectre de calcul S(T) de l’article 4.1.8.4, linéaire entre ces périodes</translation>
        </message>
        <message>
            <source>Design spectrum S(T) of Article 4.1.8.4, log-log between these periods</source>
            <translation>Spectre de calcul S(T) de l’article 4.1.8.4, log-log entre ces périodes</translation>
        </message>
        <message>
            <source>Design steps</source>
            <translation>Étapes de calcul</translation>
        </message>
        <message>
            <source>Design values of the peak storey drift</source>
            <translation>Valeurs de calcul du glissement d’étage maximal</translation>
        </message>
        <message>
            <source>Designed by</source>
            <translation>Conçu par</translation>
        </message>
        <message>
            <source>Designed by displacements, after Zhu 2024.</source>
            <translation>Conception par déplacements, d’après Zhu 2024.</translation>
        </message>
        <message>
            <source>Designed by forces, after Kovacs and Wiebe 2019.</source>
            <translation>Conception par forces, d’après Kovacs et Wiebe 2019.</translation>
        </message>
        <message>
            <source>Designed by the continuous medium method, after You et al. 2023.</source>
            <translation>Conçu par la méthode du milieu continu, d’après You et al. 2023.</translation>
        </message>
        <message>
            <source>Designs</source>
            <translation>Conceptions</translation>
        </message>
        <message>
            <source>Devices in the test</source>
            <translation>Dispositifs à l’essai</translation>
        </message>
        <message>
            <source>Diesel generator</source>
            <translation>Groupe électrogène diesel</translation>
        </message>
        <message>
            <source>Difference between the directions' spectra</source>
            <translation>Écart entre les spectres des deux directions</translation>
        </message>
        <message>
            <source>Direct share of one wall</source>
            <translation>Part directe d’un mur</translation>
        </message>
        <message>
            <source>Direction</source>
            <translation>Direction</translation>
        </message>
        <message>
            <source>Direction of the push, in degrees from X</source>
            <translation>Direction de la poussée, en degrés à partir de X</translation>
        </message>
        <message>
            <source>Dispersion</source>
            <translation>Dispersion</translation>
        </message>
        <message>
            <source>Displaced shape</source>
            <translation>Déformée</translation>
        </message>
        <message>
            <source>Displacement</source>
            <translation>Déplacement</translation>
        </message>
        <message>
            <source>Displacement at the peak δu</source>
            <translation>Déplacement au pic δu</translation>
        </message>
        <message>
            <source>Displacement of floor 1</source>
            <translation>Déplacement du plancher 1</translation>
        </message>
        <message>
            <source>Displacement profile</source>
            <translation>Profil de déplacement</translation>
        </message>
        <message>
            <source>Displacement-based</source>
            <translation>Par déplacements</translation>
        </message>
        <message>
            <source>Dissipated</source>
            <translation>Dissipée</translation>
        </message>
        <message>
            <source>Dissipator steel</source>
            <translation>Acier des dissipateurs</translation>
        </message>
        <message>
            <source>Dissipators</source>
            <translation>Dissipateurs</translation>
        </message>
        <message>
            <source>Distance</source>
            <translation>Distance</translation>
        </message>
        <message>
            <source>Distance to a major fault</source>
            <translation>Distance à une faille majeure</translation>
        </message>
        <message>
            <source>Distribution</source>
            <translation>Distribution</translation>
        </message>
        <message>
            <source>Distribution panel</source>
            <translation>Panneau de distribution</translation>
        </message>
        <message>
            <source>Divide the elastic overturning moment by R. A larger R needs less prestress, and drifts more.</source>
            <translation>Diviser le moment de renversement élastique par R. Un R plus grand demande moins de précontrainte et donne plus de glissement.</translation>
        </message>
        <message>
            <source>Drawing</source>
            <translation>Dessin</translation>
        </message>
        <message>
            <source>Drawings</source>
            <translation>Dessins</translation>
        </message>
        <message>
            <source>Drift</source>
            <translation>Glissement</translation>
        </message>
        <message>
            <source>Drift from bending</source>
            <translation>Glissement dû à la flexion</translation>
        </message>
        <message>
            <source>Drift from shear</source>
            <translation>Glissement dû au cisaillement</translation>
        </message>
        <message>
            <source>Drift limit in service wind</source>
            <translation>Limite de glissement au vent de service</translation>
        </message>
        <message>
            <source>Drift of storey %1, at its worst corner</source>
            <translation>Glissement de l’étage %1, à son coin le plus défavorable</translation>
        </message>
        <message>
            <source>Drift of storey %1, at the floor's edge</source>
            <translation>Glissement de l’étage %1, au bord du plancher</translation>
        </message>
        <message>
            <source>Drift of the wall that torsion moves most, at the MCE</source>
            <translation>Glissement du mur le plus déplacé par la torsion, au MCE</translation>
        </message>
        <message>
            <source>Drift that the UFPs take back, with z_u the mean of z (1 − z / 2h) over them</source>
            <translation>Glissement repris par les UFP, z_u étant leur moyenne de z (1 − z / 2h)</translation>
        </message>
        <message>
            <source>Drift that the model reaches</source>
            <translation>Glissement atteint par le modèle</translation>
        </message>
        <message>
            <source>Drift × RdRo</source>
            <translation>Gliss. × RdRo</translation>
        </message>
        <message>
            <source>Ductility factor Rd</source>
            <translation>Coefficient de ductilité Rd</translation>
        </message>
        <message>
            <source>Ductility μ</source>
            <translation>Ductilité μ</translation>
        </message>
        <message>
            <source>Ductility μT</source>
            <translation>Ductilité μT</translation>
        </message>
        <message>
            <source>Duration 5–95%</source>
            <translation>Durée 5–95 %</translation>
        </message>
        <message>
            <source>Dynamic amplification</source>
            <translation>Amplification dynamique</translation>
        </message>
        <message>
            <source>Dynamic factor k_dyn</source>
            <translation>Facteur dyn. k_dyn</translation>
        </message>
        <message>
            <source>E, cross plies</source>
            <translation>E, plis transv.</translation>
        </message>
        <message>
            <source>E, vertical plies</source>
            <translation>E, plis verticaux</translation>
        </message>
        <message>
            <source>ELL</source>
            <translation>ELL</translation>
        </message>
        <message>
            <source>E_con after decompression. Ho et al. 2016 fitted 6895 MPa. Where empty: the timber's.</source>
            <translation>E_con après la décompression. Ho et al. 2016 ont obtenu 6895 MPa par ajustement. Si vide : celui du bois.</translation>
        </message>
        <message>
            <source>E_con before decompression. Ho et al. 2016 fitted 1724 MPa. Where empty: the timber's.</source>
            <translation>E_con avant la décompression. Ho et al. 2016 ont obtenu 1724 MPa par ajustement. Si vide : celui du bois.</translation>
        </message>
        <message>
            <source>Each alternative needs a name of its own.</source>
            <translation>Chaque variante doit avoir son propre nom.</translation>
        </message>
        <message>
            <source>Each chord in storey %1, up or down</source>
            <translation>Chaque membrure de l’étage %1, vers le haut ou le bas</translation>
        </message>
        <message>
            <source>Each floor's force is offset both ways, by a share of its width D.</source>
            <translation>La force de chaque plancher est excentrée dans les deux sens, d’une fraction de sa largeur D.</translation>
        </message>
        <message>
            <source>Each hazard level needs a name of its own.</source>
            <translation>Chaque niveau d’aléa doit avoir un nom distinct.</translation>
        </message>
        <message>
            <source>Each line needs four coordinates.</source>
            <translation>Chaque ligne exige quatre coordonnées.</translation>
        </message>
        <message>
            <source>Each record</source>
            <translation>Un par un</translation>
        </message>
        <message>
            <source>Each record needs a name of its own.</source>
            <translation>Chaque accélérogramme doit avoir un nom distinct.</translation>
        </message>
        <message>
            <source>Each record strikes this many times, with no repair. 3 in Aloisio et al. 2023.</source>
            <translation>Chaque accélérogramme frappe ce nombre de fois, sans réparation. 3 dans Aloisio et al. 2023.</translation>
        </message>
        <message>
            <source>Each rocking wall stands on one flag-shaped spring, fitted to its section analysis. It never loses strength or keeps a drift. The design does not use it.</source>
            <translation>Chaque mur berçant repose sur un seul ressort en drapeau, ajusté à son analyse de section. Il ne perd jamais de résistance et ne garde aucun glissement. La conception ne l’utilise pas.</translation>
        </message>
        <message>
            <source>Each type of source has a suite of its own. Record files do not state it, so they arrive as crustal.</source>
            <translation>Chaque type de source a sa propre série. Les fichiers d’accélérogrammes ne l’indiquent pas; ils sont donc importés comme crustaux.</translation>
        </message>
        <message>
            <source>Each type's magnitude and distance are the mean of its listed sources only. Ask the USGS for the disaggregation by type of source to get the true means.</source>
            <translation>La magnitude et la distance de chaque type ne sont que la moyenne de ses sources énumérées. Demandez à l’USGS la désagrégation par type de source pour obtenir les vraies moyennes.</translation>
        </message>
        <message>
            <source>Earthquake %1</source>
            <translation>Séisme %1</translation>
        </message>
        <message>
            <source>Eccentricity</source>
            <translation>Excentricité</translation>
        </message>
        <message>
            <source>Effective depth</source>
            <translation>Épaisseur effective</translation>
        </message>
        <message>
            <source>Effective height</source>
            <translation>Hauteur effective</translation>
        </message>
        <message>
            <source>Effective linear limit</source>
            <translation>Limite linéaire effective</translation>
        </message>
        <message>
            <source>Effective mass</source>
            <translation>Masse effective</translation>
        </message>
        <message>
            <source>Effective modulus; an estimate</source>
            <translation>Module effectif; une estimation</translation>
        </message>
        <message>
            <source>Effective period</source>
            <translation>Période effective</translation>
        </message>
        <message>
            <source>Effective stiffness</source>
            <translation>Rigidité effective</translation>
        </message>
        <message>
            <source>Effective value on the gross section. Kovacs and Wiebe 2019 use 520 MPa.</source>
            <translation>Valeur effective sur la section brute. Kovacs et Wiebe 2019 utilisent 520 MPa.</translation>
        </message>
        <message>
            <source>Effective value on the gross section. Kovacs and Wiebe 2019 use 7900 MPa for nine plies.</source>
            <translation>Valeur effective sur la section brute. Kovacs et Wiebe 2019 utilisent 7900 MPa pour neuf plis.</translation>
        </message>
        <message>
            <source>Effective value on the gross section; only the vertical plies bear. Usually 8 to 25 MPa.</source>
            <translation>Valeur effective sur la section brute; seuls les plis verticaux portent. Habituellement de 8 à 25 MPa.</translation>
        </message>
        <message>
            <source>Elastic and unreduced, under the 5% design spectrum, with the modes combined by CQC.</source>
            <translation>Élastique et sans réduction, sous le spectre de calcul à 5 %, les modes étant combinés par CQC.</translation>
        </message>
        <message>
            <source>Elastic coupling ratio</source>
            <translation>Degré de couplage élastique</translation>
        </message>
        <message>
            <source>Elastic damping</source>
            <translation>Amort. élastique</translation>
        </message>
        <message>
            <source>Elastic drift</source>
            <translation>Gliss. élastique</translation>
        </message>
        <message>
            <source>Elastic drift under the wall's own moment, found by iteration</source>
            <translation>Glissement élastique sous le moment propre au mur, trouvé par itération</translation>
        </message>
        <message>
            <source>Elastic drift, of all walls together</source>
            <translation>Glissement élastique de l’ensemble des murs</translation>
        </message>
        <message>
            <source>Elastic share of the drift</source>
            <translation>Part élastique du glissement</translation>
        </message>
        <message>
            <source>Elastic, Eq. 3-4</source>
            <translation>Élastique, éq. 3-4</translation>
        </message>
        <message>
            <source>Elasticity</source>
            <translation>Élasticité</translation>
        </message>
        <message>
            <source>Elevation factor, at %1</source>
            <translation>Coefficient d’altitude, à %1</translation>
        </message>
        <message>
            <source>Empirical period</source>
            <translation>Période empirique</translation>
        </message>
        <message>
            <source>Energy error</source>
            <translation>Erreur d’énergie</translation>
        </message>
        <message>
            <source>Energy of the closed cycles: test %1 · model %2 · fitted law %3</source>
            <translation>Énergie des cycles fermés : essai %1 · modèle %2 · loi ajustée %3</translation>
        </message>
        <message>
            <source>Energy, fit</source>
            <translation>Énergie, ajustement</translation>
        </message>
        <message>
            <source>Energy, model</source>
            <translation>Énergie, modèle</translation>
        </message>
        <message>
            <source>Energy, test</source>
            <translation>Énergie, essai</translation>
        </message>
        <message>
            <source>Entities on layers that are frozen or off are left out: %1.</source>
            <translation>Les entités des calques gelés ou désactivés sont omises : %1.</translation>
        </message>
        <message>
            <source>Entities that are not drawn as lines are left out: %1.</source>
            <translation>Les entités qui ne sont pas tracées en lignes sont omises : %1.</translation>
        </message>
        <message>
            <source>Envelope: connections of the yielding parts</source>
            <translation>Enveloppe : assemblages des pièces ductiles</translation>
        </message>
        <message>
            <source>Envelope: diaphragms along %1</source>
            <translation>Enveloppe : diaphragmes selon %1</translation>
        </message>
        <message>
            <source>Envelope: floor connections</source>
            <translation>Enveloppe : assemblages aux planchers</translation>
        </message>
        <message>
            <source>Envelope: foundation and shear keys</source>
            <translation>Enveloppe : fondation et clés de cisaillement</translation>
        </message>
        <message>
            <source>Envelope: tendon anchorages</source>
            <translation>Enveloppe : ancrages des câbles</translation>
        </message>
        <message>
            <source>Envelope: uplift past the floors</source>
            <translation>Enveloppe : soulèvement par rapport aux planchers</translation>
        </message>
        <message>
            <source>Envelopes for all walls, at a share z of the height</source>
            <translation>Enveloppes pour tous les murs, à une fraction z de la hauteur</translation>
        </message>
        <message>
            <source>Equal displacements</source>
            <translation>Déplacements égaux</translation>
        </message>
        <message>
            <source>Equal displacements, with k_Δ = 1 / (1 − θ_Δ) of the step before</source>
            <translation>Déplacements égaux, avec k_Δ = 1 / (1 − θ_Δ) de l’étape précédente</translation>
        </message>
        <message>
            <source>Equal strips across each panel's base. Usually 40; fewer than 20 describe the toe coarsely.</source>
            <translation>Bandes égales le long de la base de chaque panneau. Habituellement 40; moins de 20 décrivent la pointe grossièrement.</translation>
        </message>
        <message>
            <source>Equivalent damping</source>
            <translation>Amortissement équivalent</translation>
        </message>
        <message>
            <source>Equivalent static forces</source>
            <translation>Forces statiques équivalentes</translation>
        </message>
        <message>
            <source>Equivalent viscous damping</source>
            <translation>Amortissement visqueux équivalent</translation>
        </message>
        <message>
            <source>Estimate the loss</source>
            <translation>Estimer la perte</translation>
        </message>
        <message>
            <source>Estimate the peak roof drift from the elastic one. Dissipators earn nothing here.</source>
            <translation>Estimer le glissement maximal au toit à partir du glissement élastique. Les dissipateurs ne comptent pas ici.</translation>
        </message>
        <message>
            <source>Euler load of panel %1 in storey %2</source>
            <translation>Charge d’Euler du panneau %1 à l’étage %2</translation>
        </message>
        <message>
            <source>Eurocode 8 (2004)</source>
            <translation>Eurocode 8 (2004)</translation>
        </message>
        <message>
            <source>Eurocode 8 elastic spectrum</source>
            <translation>Spectre élastique de l’Eurocode 8</translation>
        </message>
        <message>
            <source>Even the shortest walls that are allowed fail “%1”. %2</source>
            <translation>Même les murs les plus courts permis échouent à « %1 ». %2</translation>
        </message>
        <message>
            <source>Every bin of the disaggregation is zero.</source>
            <translation>Toutes les classes de la désagrégation sont nulles.</translation>
        </message>
        <message>
            <source>Every drift of this row is zero, as when an analysis has failed. Remove the row, or flag it in a column named ERROR.</source>
            <translation>Tous les glissements de cette ligne sont nuls, comme après une analyse échouée. Supprimez la ligne ou signalez-la dans une colonne nommée ERROR.</translation>
        </message>
        <message>
            <source>Every run reached the limit, from an intensity of %1 up, so no curve can be fitted. Add lower intensities.</source>
            <translation>Toutes les analyses ont atteint la limite dès l’intensité de %1; aucune courbe ne peut être ajustée. Ajoutez des intensités plus faibles.</translation>
        </message>
        <message>
            <source>Every value is above zero, as in a spectrum. If this is a record, head its first column “time (s)”.</source>
            <translation>Toutes les valeurs sont positives, comme dans un spectre. S’il s’agit d’un accélérogramme, intitulez sa première colonne « temps (s) ».</translation>
        </message>
        <message>
            <source>Every value is zero.</source>
            <translation>Toutes les valeurs sont nulles.</translation>
        </message>
        <message>
            <source>Every wall acts at its place, the floors twist, and records act in pairs. It is slower than the planar model.</source>
            <translation>Chaque mur agit à sa position, les planchers tournent et les accélérogrammes agissent par paires. C’est plus lent que le modèle plan.</translation>
        </message>
        <message>
            <source>Example:</source>
            <translation>Exemple :</translation>
        </message>
        <message>
            <source>Exceedances do not become more frequent as the intensity rises, so no curve fits.</source>
            <translation>Les dépassements ne deviennent pas plus fréquents quand l’intensité augmente; aucune courbe ne s’ajuste.</translation>
        </message>
        <message>
            <source>Exit with 1 if a check fails.</source>
            <translation>Quitter avec le code 1 si une vérification échoue.</translation>
        </message>
        <message>
            <source>Expected E</source>
            <translation>E probable</translation>
        </message>
        <message>
            <source>Expected G</source>
            <translation>G probable</translation>
        </message>
        <message>
            <source>Expected fb</source>
            <translation>fb probable</translation>
        </message>
        <message>
            <source>Expected fc</source>
            <translation>fc probable</translation>
        </message>
        <message>
            <source>Expected fv</source>
            <translation>fv probable</translation>
        </message>
        <message>
            <source>Exponent on the height</source>
            <translation>Exposant de la hauteur</translation>
        </message>
        <message>
            <source>Exposure</source>
            <translation>Exposition</translation>
        </message>
        <message>
            <source>Exposure coefficient at the roof; below it, at each height from 15 ft</source>
            <translation>Coefficient d’exposition au toit; plus bas, à chaque hauteur dès 15 pi</translation>
        </message>
        <message>
            <source>Exposure factor at the roof</source>
            <translation>Coefficient d’exposition au toit</translation>
        </message>
        <message>
            <source>Exposure factor on both faces of a low building</source>
            <translation>Coefficient d’exposition des deux faces d’un bâtiment bas</translation>
        </message>
        <message>
            <source>Exposure factor to leeward, at H/2; to windward, at each height</source>
            <translation>Coefficient d’exposition sous le vent, à H/2; au vent, à chaque hauteur</translation>
        </message>
        <message>
            <source>External references are left out: %1. Bind them to the drawing, and save it again.</source>
            <translation>Les références externes sont omises : %1. Liez-les au dessin, puis enregistrez-le de nouveau.</translation>
        </message>
        <message>
            <source>E₀₅ over E</source>
            <translation>E₀₅ sur E</translation>
        </message>
        <message>
            <source>FAIL</source>
            <translation>ÉCHEC</translation>
        </message>
        <message>
            <source>FAT</source>
            <translation>FAT</translation>
        </message>
        <message>
            <source>FEMA P-58's repair costs are in US dollars of 2011. Set the factor on repair costs, and the replacement cost, to turn them into %1.</source>
            <translation>Les coûts de réparation de FEMA P-58 sont en dollars US de 2011. Réglez le facteur sur les coûts de réparation et le coût de remplacement pour les convertir en %1.</translation>
        </message>
        <message>
            <source>FEMA P695. %1 governs, at %2 times the MCE</source>
            <translation>FEMA P695. Mode déterminant : %1, à %2 fois le MCE</translation>
        </message>
        <message>
            <source>FLF</source>
            <translation>FLF</translation>
        </message>
        <message>
            <source>Factor</source>
            <translation>Facteur</translation>
        </message>
        <message>
            <source>Factor on repair costs</source>
            <translation>Facteur des coûts de rép.</translation>
        </message>
        <message>
            <source>Factor on the panels' forces</source>
            <translation>Coefficient sur les efforts des panneaux</translation>
        </message>
        <message>
            <source>Factor on the panels' shear, moment and tension</source>
            <translation>Coefficient sur le cisaillement, le moment et la traction des panneaux</translation>
        </message>
        <message>
            <source>Factor on the second component</source>
            <translation>Facteur, seconde composante</translation>
        </message>
        <message>
            <source>Factor on the spectrum, for the higher modes' damping</source>
            <translation>Facteur sur le spectre, pour l’amortissement des modes supérieurs</translation>
        </message>
        <message>
            <source>Factor on their whole compression</source>
            <translation>Coefficient sur toute leur compression</translation>
        </message>
        <message>
            <source>Factored base moment</source>
            <translation>Moment pondéré à la base</translation>
        </message>
        <message>
            <source>Factored overturning resistance</source>
            <translation>Résistance pondérée au renversement</translation>
        </message>
        <message>
            <source>Factored resistances</source>
            <translation>Résistances pondérées</translation>
        </message>
        <message>
            <source>Failure of panels or links</source>
            <translation>Rupture de panneaux ou de liens</translation>
        </message>
        <message>
            <source>Fair, 0.35</source>
            <translation>Passable, 0,35</translation>
        </message>
        <message>
            <source>Fall of frequency (Hz/rad)</source>
            <translation>Baisse de fréquence (Hz/rad)</translation>
        </message>
        <message>
            <source>Fatigue damage</source>
            <translation>Dommage de fatigue</translation>
        </message>
        <message>
            <source>Fatigue failure</source>
            <translation>Rupture par fatigue</translation>
        </message>
        <message>
            <source>Few units</source>
            <translation>Petite qté</translation>
        </message>
        <message>
            <source>Fewer than half of the records collapsed by %1 times the MCE, so the median is an extrapolation.</source>
            <translation>Moins de la moitié des accélérogrammes ont causé l’effondrement jusqu’à %1 fois le MCE; la médiane est donc extrapolée.</translation>
        </message>
        <message>
            <source>Fewer than half of the records collapsed in sidesway by %1 times the MCE, so the sidesway median is an extrapolation.</source>
            <translation>Moins de la moitié des accélérogrammes ont causé l’effondrement latéral jusqu’à %1 fois le MCE; sa médiane est donc extrapolée.</translation>
        </message>
        <message>
            <source>Fibre hinge</source>
            <translation>Rotule à fibres</translation>
        </message>
        <message>
            <source>Fifth-percentile modulus</source>
            <translation>Module au cinquième centile</translation>
        </message>
        <message>
            <source>Fill area</source>
            <translation>Aire du coulis</translation>
        </message>
        <message>
            <source>Fill modulus</source>
            <translation>Module du coulis</translation>
        </message>
        <message>
            <source>Find the building's periods before it rocks, and read the spectrum there.</source>
            <translation>Trouver les périodes du bâtiment avant le bercement, et y lire le spectre.</translation>
        </message>
        <message>
            <source>Find the cheapest walls that pass, and save the project with them.</source>
            <translation>Trouver les murs conformes les moins chers et enregistrer le projet avec eux.</translation>
        </message>
        <message>
            <source>Find the first period at which the damped displacement spectrum reaches the design displacement.</source>
            <translation>Trouver la première période où le spectre de déplacement amorti atteint le déplacement de calcul.</translation>
        </message>
        <message>
            <source>Find the tendon force that holds the design moment, with the neutral axis at the first tendon.</source>
            <translation>Trouver la force des câbles qui reprend le moment de calcul, l’axe neutre étant au premier câble.</translation>
        </message>
        <message>
            <source>Finished %1.</source>
            <translation>Terminé : %1.</translation>
        </message>
        <message>
            <source>Finishes designed for drift</source>
            <translation>Finitions conçues pour le glissement</translation>
        </message>
        <message>
            <source>First damped mode</source>
            <translation>Premier mode amorti</translation>
        </message>
        <message>
            <source>First dissipator yield</source>
            <translation>Première plastif. de dissipateur</translation>
        </message>
        <message>
            <source>First in</source>
            <translation>D’abord dans</translation>
        </message>
        <message>
            <source>First mode</source>
            <translation>Premier mode</translation>
        </message>
        <message>
            <source>First mode, at the base (z = 0)</source>
            <translation>Premier mode, à la base (z = 0)</translation>
        </message>
        <message>
            <source>First mode, where the moment is largest (z = %1)</source>
            <translation>Premier mode, là où le moment est maximal (z = %1)</translation>
        </message>
        <message>
            <source>First period</source>
            <translation>Première période</translation>
        </message>
        <message>
            <source>First period %1. The base shear is %2 times what the first mode explains.</source>
            <translation>Première période %1. Le cisaillement à la base vaut %2 fois celui qu’explique le premier mode.</translation>
        </message>
        <message>
            <source>First period of the model</source>
            <translation>Première période du modèle</translation>
        </message>
        <message>
            <source>Fit</source>
            <translation>Ajustement</translation>
        </message>
        <message>
            <source>Fit a curve to the columns im, runs and exceedances.</source>
            <translation>Ajuster une courbe aux colonnes im, runs et exceedances.</translation>
        </message>
        <message>
            <source>Fit the one-degree model to shake-table tests.</source>
            <translation>Ajuster le modèle à un degré de liberté à des essais sur table vibrante.</translation>
        </message>
        <message>
            <source>Fitted</source>
            <translation>Ajusté</translation>
        </message>
        <message>
            <source>Fitted, for one device</source>
            <translation>Ajusté, pour un dispositif</translation>
        </message>
        <message>
            <source>Fixing a dissipator</source>
            <translation>Pose d’un dissipateur</translation>
        </message>
        <message>
            <source>Floor</source>
            <translation>Plancher</translation>
        </message>
        <message>
            <source>Floor %1</source>
            <translation>Plancher %1</translation>
        </message>
        <message>
            <source>Floor %1 already has a joint.</source>
            <translation>Le plancher %1 a déjà un joint.</translation>
        </message>
        <message>
            <source>Floor %1 has %2 of the area of the floor below.</source>
            <translation>Le plancher %1 a %2 de l’aire du plancher inférieur.</translation>
        </message>
        <message>
            <source>Floor %1 has %2 of the mass of the floor below.</source>
            <translation>Le plancher %1 a %2 de la masse du plancher inférieur.</translation>
        </message>
        <message>
            <source>Floor acceleration</source>
            <translation>Accél. de plancher</translation>
        </message>
        <message>
            <source>Floor connection</source>
            <translation>Assemblage au plancher</translation>
        </message>
        <message>
            <source>Floor forces</source>
            <translation>Forces latérales</translation>
        </message>
        <message>
            <source>Floor forces F = (V − Ft) W h / Σ W h, with Ft added at the roof. V, J and M are at the foot of the storey below.</source>
            <translation>Forces aux planchers F = (V − Ft) W h / Σ W h, avec Ft ajoutée au toit. V, J et M sont au pied de l’étage en dessous.</translation>
        </message>
        <message>
            <source>Floor forces and storey shears</source>
            <translation>Forces aux planchers et cisaillements d’étage</translation>
        </message>
        <message>
            <source>Floor forces, as shares of V in proportion to W times h to the power k</source>
            <translation>Forces aux planchers, en parts de V proportionnelles à W fois h à la puissance k</translation>
        </message>
        <message>
            <source>Floor forces, weighted for bending</source>
            <translation>Forces aux planchers, pondérées pour la flexion</translation>
        </message>
        <message>
            <source>Floor forces: mass-height, uniform or first-mode.</source>
            <translation>Forces aux planchers : mass-height, uniform ou first-mode.</translation>
        </message>
        <message>
            <source>Floor to floor. Usually 3 to 4.5 m.</source>
            <translation>De plancher à plancher. Habituellement de 3 à 4,5 m.</translation>
        </message>
        <message>
            <source>Floor velocity</source>
            <translation>Vitesse de plancher</translation>
        </message>
        <message>
            <source>Floors</source>
            <translation>Planchers</translation>
        </message>
        <message>
            <source>Floors with area loads: W = A (D + %1 L + %2 S), where L is that of storage only</source>
            <translation>Planchers à charges surfaciques : W = A (D + %1 L + %2 S), où L est celle de l’entreposage seulement</translation>
        </message>
        <message>
            <source>For any direction, FEMA P-58 takes 1.2 times the larger demand.</source>
            <translation>Pour une direction quelconque, le FEMA P-58 prend 1,2 fois la plus grande demande.</translation>
        </message>
        <message>
            <source>For both directions. Where empty: that of Rockwood's model. The code caps either.</source>
            <translation>Pour les deux directions. Si vide : celle du modèle de Rockwood. Le code plafonne l’une et l’autre.</translation>
        </message>
        <message>
            <source>For buckling by CSA O86. Assumption where empty: 0.82 for grade E1, and 0.6 for any other timber.</source>
            <translation>Pour le flambage selon CSA O86. Hypothèse si vide : 0,82 pour la classe E1, et 0,6 pour tout autre bois.</translation>
        </message>
        <message>
            <source>For currency, place and year. Assumption: 1, which leaves FEMA P-58's costs in US dollars of 2011.</source>
            <translation>Pour la devise, le lieu et l’année. Hypothèse : 1, ce qui laisse les coûts du FEMA P-58 en dollars américains de 2011.</translation>
        </message>
        <message>
            <source>For each kJ</source>
            <translation>Par kJ</translation>
        </message>
        <message>
            <source>For strength. Assumption: 1, for a load that is already at the strength level.</source>
            <translation>Pour la résistance. Hypothèse : 1, pour une charge déjà à l’état limite ultime.</translation>
        </message>
        <message>
            <source>For strength. Where empty: that of the NBCC importance category, or else 1.</source>
            <translation>Pour la résistance. Si vide : celui de la catégorie de risque du CNB, sinon 1.</translation>
        </message>
        <message>
            <source>For the building to come to rest. Assumption: 20 s.</source>
            <translation>Pour que le bâtiment revienne au repos. Hypothèse : 20 s.</translation>
        </message>
        <message>
            <source>For the building, the file holds the roof's displacement and the base shear.</source>
            <translation>Pour le bâtiment, le fichier contient le déplacement au toit et le cisaillement à la base.</translation>
        </message>
        <message>
            <source>For the drawings alone.</source>
            <translation>Pour les dessins seulement.</translation>
        </message>
        <message>
            <source>For the drawings alone. The law below gives the strength of the whole wall.</source>
            <translation>Pour les dessins seulement. La loi ci-dessous donne la résistance du mur entier.</translation>
        </message>
        <message>
            <source>For the dynamic procedure. Assumption: 1%, the code's value for steel. It gives none for timber.</source>
            <translation>Pour la méthode dynamique. Hypothèse : 1 %, la valeur du code pour l’acier. Il n’en donne pas pour le bois.</translation>
        </message>
        <message>
            <source>For the near-fault factor. Where empty: more than 20 km.</source>
            <translation>Pour le coefficient de faille proche. Si vide : plus de 20 km.</translation>
        </message>
        <message>
            <source>For the panel's shear and bending. 1.15 in Zhu 2024 §3.6.3.</source>
            <translation>Pour le cisaillement et la flexion du panneau. 1,15 dans Zhu 2024 §3.6.3.</translation>
        </message>
        <message>
            <source>For the whole building, by your code and already divided by R. It serves both directions, and does not follow edits. Where empty: Sa(T₁)·W·H_eff / R.</source>
            <translation>Pour tout le bâtiment, selon votre code et déjà divisé par R. Il sert aux deux directions et ne suit pas les modifications. Si vide : Sa(T₁)·W·H_eff / R.</translation>
        </message>
        <message>
            <source>Force</source>
            <translation>Force</translation>
        </message>
        <message>
            <source>Force at the period</source>
            <translation>Force à la période</translation>
        </message>
        <message>
            <source>Force for the drift</source>
            <translation>Force pour le glissement</translation>
        </message>
        <message>
            <source>Force needed in each tendon</source>
            <translation>Force requise dans chaque câble</translation>
        </message>
        <message>
            <source>Force on the roof</source>
            <translation>Force au toit</translation>
        </message>
        <message>
            <source>Force reduction</source>
            <translation>Réduction des forces</translation>
        </message>
        <message>
            <source>Force reduction RdRo</source>
            <translation>Réduction RdRo</translation>
        </message>
        <message>
            <source>Force reduction factor R</source>
            <translation>Facteur de réduction R</translation>
        </message>
        <message>
            <source>Force under which the walls stay elastic</source>
            <translation>Force sous laquelle les murs restent élastiques</translation>
        </message>
        <message>
            <source>Force, fit</source>
            <translation>Force, ajustement</translation>
        </message>
        <message>
            <source>Force, model</source>
            <translation>Force, modèle</translation>
        </message>
        <message>
            <source>Force, test</source>
            <translation>Force, essai</translation>
        </message>
        <message>
            <source>Force-based</source>
            <translation>Par forces</translation>
        </message>
        <message>
            <source>Force-based design gives the light-frame walls no share of the load.</source>
            <translation>La conception par forces n’attribue aucune part de la charge aux murs à ossature légère.</translation>
        </message>
        <message>
            <source>Force-based design needs a rocking wall that reaches the roof.</source>
            <translation>Le calcul basé sur les forces exige un mur berçant qui atteint le toit.</translation>
        </message>
        <message>
            <source>Forces for deflection, and the drifts at the centre of mass (c) and the worst corner</source>
            <translation>Forces pour les flèches, et glissements au centre de masse (c) et au coin le plus défavorable</translation>
        </message>
        <message>
            <source>Forces for deflection, and the drifts at the worst corner</source>
            <translation>Forces pour les flèches, et glissements au coin le plus défavorable</translation>
        </message>
        <message>
            <source>Forces on the wall are positive to the right. F₁ is from the push, at the roof drift of %1, where the wall's moment is largest. ΔF adds the shear keys' higher modes, in proportion to m (1 − z Σm z / Σm z²), which has no moment about the base.</source>
            <translation>Les forces sur le mur sont positives vers la droite. F₁ vient de la poussée, au glissement au toit de %1, où le moment du mur est maximal. ΔF ajoute les modes supérieurs des clés de cisaillement, en proportion de m (1 − z Σm z / Σm z²), qui n’a aucun moment à la base.</translation>
        </message>
        <message>
            <source>Forces on the wall are positive upwards, and x is from its left end. The foundation takes the opposite of each but the weights. All are φ° times those of the push, the weights too, so ΣR = 0 and ΣR x = ΣF z.</source>
            <translation>Les forces sur le mur sont positives vers le haut, et x part de son extrémité gauche. La fondation reprend l’opposé de chacune, sauf les poids. Toutes valent φ° fois celles de la poussée, poids compris, de sorte que ΣR = 0 et ΣR x = ΣF z.</translation>
        </message>
        <message>
            <source>Foundation beam E·I</source>
            <translation>E·I de la poutre de fondation</translation>
        </message>
        <message>
            <source>Foundation yield</source>
            <translation>Plastif. de la fondation</translation>
        </message>
        <message>
            <source>Fracture rotation</source>
            <translation>Rotation à la rupture</translation>
        </message>
        <message>
            <source>Fragilities of %1 components.</source>
            <translation>Fragilités de %1 composants.</translation>
        </message>
        <message>
            <source>Fragility library</source>
            <translation>Biblio. de fragilités</translation>
        </message>
        <message>
            <source>Fragility under repeated earthquakes.</source>
            <translation>Fragilité sous séismes répétés.</translation>
        </message>
        <message>
            <source>Frequency along the wind, in Hz</source>
            <translation>Fréquence dans le sens du vent, en Hz</translation>
        </message>
        <message>
            <source>Frequency at rest (Hz)</source>
            <translation>Fréquence au repos (Hz)</translation>
        </message>
        <message>
            <source>Frequency f₀ (Hz)</source>
            <translation>Fréquence f₀ (Hz)</translation>
        </message>
        <message>
            <source>Frequency: change per kJ</source>
            <translation>Fréquence : variation par kJ</translation>
        </message>
        <message>
            <source>Friction reversal Kl</source>
            <translation>Inversion du frott. Kl</translation>
        </message>
        <message>
            <source>From</source>
            <translation>Origine</translation>
        </message>
        <message>
            <source>From a roof drift of %1 the walls cannot resist P-Δ: the building would fall if it were not held.</source>
            <translation>À partir d’un glissement au toit de %1, les murs ne résistent plus à l’effet P-Δ : le bâtiment tomberait s’il n’était pas retenu.</translation>
        </message>
        <message>
            <source>From creep, moisture and relaxation. The checks use both the initial and the final force. Assumption: none beyond the estimate, where that is turned on.</source>
            <translation>Due au fluage, à l’humidité et à la relaxation. Les vérifications utilisent la force initiale et la force finale. Hypothèse : aucune au-delà de l’estimation, si elle est activée.</translation>
        </message>
        <message>
            <source>From face to face, such as VXVXV: V for a vertical ply and X for a cross one. Where it is empty, buckling takes them as evenly spread.</source>
            <translation>D’une face à l’autre, comme VXVXV : V pour un pli vertical et X pour un pli transversal. Si vide, le flambage les suppose répartis uniformément.</translation>
        </message>
        <message>
            <source>From storey</source>
            <translation>De l’étage</translation>
        </message>
        <message>
            <source>From the centre</source>
            <translation>Depuis le centre</translation>
        </message>
        <message>
            <source>From the map of the building's risk category.</source>
            <translation>D’après la carte de la catégorie de risque du bâtiment.</translation>
        </message>
        <message>
            <source>From the panel's centre. It repeats in every panel.</source>
            <translation>Depuis le centre du panneau. Elle se répète dans chaque panneau.</translation>
        </message>
        <message>
            <source>From the pier's end</source>
            <translation>Du bout du trumeau</translation>
        </message>
        <message>
            <source>From your national annex. Where empty: the recommended value.</source>
            <translation>D’après votre annexe nationale. Si vide : la valeur recommandée.</translation>
        </message>
        <message>
            <source>Full cycles at this amplitude. Usually 1 to 3.</source>
            <translation>Cycles complets à cette amplitude. Habituellement de 1 à 3.</translation>
        </message>
        <message>
            <source>Full model</source>
            <translation>Modèle complet</translation>
        </message>
        <message>
            <source>Further shortening of panel 1</source>
            <translation>Raccourcissement additionnel du panneau 1</translation>
        </message>
        <message>
            <source>Further strain to yield</source>
            <translation>Déform. avant plastif.</translation>
        </message>
        <message>
            <source>Fuse</source>
            <translation>Fusible</translation>
        </message>
        <message>
            <source>Fuse rupture</source>
            <translation>Rupture du fusible</translation>
        </message>
        <message>
            <source>Fuse strain</source>
            <translation>Déform. du fusible</translation>
        </message>
        <message>
            <source>Fuse strain in panel 1</source>
            <translation>Déformation du fusible du panneau 1</translation>
        </message>
        <message>
            <source>Fuse strain limit</source>
            <translation>Déform. max. fusible</translation>
        </message>
        <message>
            <source>Fuses</source>
            <translation>Fusibles</translation>
        </message>
        <message>
            <source>F° = max(Ω Fy, φ° F₁), either way. A UFP group's plates share it equally. M° acts on each face: F° times half the bend's diameter, or half a link's opening. δ is the movement in the push. Fy of sheathing is its peak. The suite has no overstrength.</source>
            <translation>F° = max(Ω Fy, φ° F₁), dans les deux sens. Les plaques d’un groupe d’UFP se le partagent également. M° agit sur chaque face : F° fois la moitié du diamètre de pliage, ou de l’ouverture d’un lien. δ est le déplacement pendant la poussée. Fy du revêtement est sa résistance maximale. La série est sans sur-résistance.</translation>
        </message>
        <message>
            <source>F° = φ° F₁ + Fh is what the floor passes to all its walls. The transfer, at overstrength, goes from some walls to others besides. The suite gives the weight times the peak acceleration. A code's least diaphragm force is not applied.</source>
            <translation>F° = φ° F₁ + Fh est ce que le plancher transmet à tous ses murs. Le transfert, en sur-résistance, passe en plus de certains murs à d’autres. La série donne le poids fois l’accélération maximale. La force minimale de diaphragme d’un code n’est pas appliquée.</translation>
        </message>
        <message>
            <source>Gap between panels</source>
            <translation>Jeu entre panneaux</translation>
        </message>
        <message>
            <source>Gap to the framing</source>
            <translation>Jeu à l’ossature</translation>
        </message>
        <message>
            <source>Gauge length</source>
            <translation>Longueur de réf.</translation>
        </message>
        <message>
            <source>General options:</source>
            <translation>Options générales :</translation>
        </message>
        <message>
            <source>Geometry</source>
            <translation>Géométrie</translation>
        </message>
        <message>
            <source>Geometry of the gap</source>
            <translation>Géométrie de l’ouverture</translation>
        </message>
        <message>
            <source>Geometry of the joint</source>
            <translation>Géométrie du joint</translation>
        </message>
        <message>
            <source>Give a list of values to try.</source>
            <translation>Donnez une liste de valeurs à essayer.</translation>
        </message>
        <message>
            <source>Give a whole number from 1 to %1.</source>
            <translation>Donnez un nombre entier de 1 à %1.</translation>
        </message>
        <message>
            <source>Give at most %1 factors, each above 0 and at most %2.</source>
            <translation>Donnez au plus %1 facteurs, chacun supérieur à 0 et d’au plus %2.</translation>
        </message>
        <message>
            <source>Give at most %1 periods, each 0 or from %2 to %3.</source>
            <translation>Donnez au plus %1 périodes, chacune valant 0 ou de %2 à %3.</translation>
        </message>
        <message>
            <source>Give each type of source one scenario only.</source>
            <translation>Ne donnez qu’un scénario par type de source.</translation>
        </message>
        <message>
            <source>Give either --us or --si.</source>
            <translation>Donnez soit --us, soit --si.</translation>
        </message>
        <message>
            <source>Give either a damping ratio from 0 to 1, or a q of at least 1.</source>
            <translation>Donnez soit un taux d’amortissement de 0 à 1, soit un q d’au moins 1.</translation>
        </message>
        <message>
            <source>Give one number, with a decimal point.</source>
            <translation>Donnez un seul nombre, avec un point décimal.</translation>
        </message>
        <message>
            <source>Give one of the commands that --help lists.</source>
            <translation>Donnez l’une des commandes qu’énumère --help.</translation>
        </message>
        <message>
            <source>Give the floor a mass, or a dead load.</source>
            <translation>Donnez au plancher une masse ou une charge permanente.</translation>
        </message>
        <message>
            <source>Give the wind's pressure, its speed or its storey forces.</source>
            <translation>Donnez la pression du vent, sa vitesse ou ses forces par étage.</translation>
        </message>
        <message>
            <source>Given mass</source>
            <translation>Masse donnée</translation>
        </message>
        <message>
            <source>Gives the panel's weight on its base, not seismic mass. Usually 450 to 550 kg/m³.</source>
            <translation>Donne le poids du panneau sur sa base, non la masse sismique. Habituellement de 450 à 550 kg/m³.</translation>
        </message>
        <message>
            <source>Good, 0.20</source>
            <translation>Bonne, 0,20</translation>
        </message>
        <message>
            <source>Governed by</source>
            <translation>Régi par</translation>
        </message>
        <message>
            <source>Governing check</source>
            <translation>Vérif. déterminante</translation>
        </message>
        <message>
            <source>Governing mode</source>
            <translation>Mode déterminant</translation>
        </message>
        <message>
            <source>Grade</source>
            <translation>Classe</translation>
        </message>
        <message>
            <source>Grades</source>
            <translation>Classes</translation>
        </message>
        <message>
            <source>Gravity alone stresses the piers to %1, beyond their strength.</source>
            <translation>La gravité seule sollicite les trumeaux à %1, au-delà de leur résistance.</translation>
        </message>
        <message>
            <source>Gravity frame, a storey</source>
            <translation>Charpente grav., par étage</translation>
        </message>
        <message>
            <source>Gravity from each floor</source>
            <translation>Gravité par plancher</translation>
        </message>
        <message>
            <source>Greatest factor on it, with the initial prestress</source>
            <translation>Plus grand coefficient sur celle-ci, avec la précontrainte initiale</translation>
        </message>
        <message>
            <source>Grid line</source>
            <translation>Axe</translation>
        </message>
        <message>
            <source>Grid lines</source>
            <translation>Axes</translation>
        </message>
        <message>
            <source>Ground acceleration</source>
            <translation>Accélération du sol</translation>
        </message>
        <message>
            <source>Ground elevation</source>
            <translation>Altitude du sol</translation>
        </message>
        <message>
            <source>Ground type</source>
            <translation>Classe de sol</translation>
        </message>
        <message>
            <source>Group</source>
            <translation>Groupe</translation>
        </message>
        <message>
            <source>Gust effect factor</source>
            <translation>Coefficient d’effet de rafale</translation>
        </message>
        <message>
            <source>Gust effect on a flexible building</source>
            <translation>Effet de rafale sur un bâtiment souple</translation>
        </message>
        <message>
            <source>Gust energy ratio</source>
            <translation>Rapport d’énergie de rafale</translation>
        </message>
        <message>
            <source>Gust-effect factor G</source>
            <translation>Coefficient de rafale G</translation>
        </message>
        <message>
            <source>HVAC drops and diffusers</source>
            <translation>Descentes et diffuseurs de CVCA</translation>
        </message>
        <message>
            <source>HVAC ducting</source>
            <translation>Conduits de CVCA</translation>
        </message>
        <message>
            <source>HVAC ducting, large</source>
            <translation>Gros conduits de CVCA</translation>
        </message>
        <message>
            <source>Hardening</source>
            <translation>Écrouissage</translation>
        </message>
        <message>
            <source>Hardening ratio r₁</source>
            <translation>Écrouissage r₁</translation>
        </message>
        <message>
            <source>Hazard</source>
            <translation>Aléa</translation>
        </message>
        <message>
            <source>Hazard curves</source>
            <translation>Courbes d’aléa</translation>
        </message>
        <message>
            <source>Hazard curves need one column of intensities, or one of exceedance, which they share.</source>
            <translation>Les courbes d’aléa doivent partager une colonne d’intensités ou une colonne de dépassement.</translation>
        </message>
        <message>
            <source>Hazard factor Z</source>
            <translation>Coefficient d’aléa Z</translation>
        </message>
        <message>
            <source>Hazard level</source>
            <translation>Niveau d’aléa</translation>
        </message>
        <message>
            <source>Hazard levels</source>
            <translation>Niveaux d’aléa</translation>
        </message>
        <message>
            <source>Health care</source>
            <translation>Soins de santé</translation>
        </message>
        <message>
            <source>Height</source>
            <translation>Hauteur</translation>
        </message>
        <message>
            <source>Height above the top floor</source>
            <translation>Hauteur au-dessus du dernier plancher</translation>
        </message>
        <message>
            <source>Height of the roof</source>
            <translation>Hauteur du toit</translation>
        </message>
        <message>
            <source>Height over width, without a wind tunnel</source>
            <translation>Hauteur sur largeur, sans soufflerie</translation>
        </message>
        <message>
            <source>Height that the UFPs of the fullest storey need</source>
            <translation>Hauteur requise par les UFP de l’étage le plus garni</translation>
        </message>
        <message>
            <source>Height z</source>
            <translation>Hauteur z</translation>
        </message>
        <message>
            <source>Height, for the static method</source>
            <translation>Hauteur, pour la méthode statique</translation>
        </message>
        <message>
            <source>Hidden</source>
            <translation>Masqué</translation>
        </message>
        <message>
            <source>High</source>
            <translation>Élevé</translation>
        </message>
        <message>
            <source>Higher modes</source>
            <translation>Modes supérieurs</translation>
        </message>
        <message>
            <source>Higher-mode coefficient</source>
            <translation>Coefficient des modes supérieurs</translation>
        </message>
        <message>
            <source>Higher-mode factor Mv</source>
            <translation>Coeff. modes sup. Mv</translation>
        </message>
        <message>
            <source>Higher-mode factor, linear in the period</source>
            <translation>Coefficient de mode supérieur, linéaire en période</translation>
        </message>
        <message>
            <source>Higher-mode factor, with S Mv linear in the period</source>
            <translation>Coefficient de mode supérieur, avec S Mv linéaire en période</translation>
        </message>
        <message>
            <source>Hold the panels' strength against the envelopes.</source>
            <translation>Comparer la résistance des panneaux aux enveloppes.</translation>
        </message>
        <message>
            <source>Hold the walls down harder, lengthen the panels, or add walls.</source>
            <translation>Augmentez la retenue des murs au soulèvement, allongez les panneaux ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>Hold-down</source>
            <translation>Ancrage de retenue</translation>
        </message>
        <message>
            <source>Hold-down factor</source>
            <translation>Facteur d’ancrage</translation>
        </message>
        <message>
            <source>Hold-down of pier %1</source>
            <translation>Ancrage de retenue du trumeau %1</translation>
        </message>
        <message>
            <source>Hold-down rupture</source>
            <translation>Rupture de l’ancrage</translation>
        </message>
        <message>
            <source>Hold-down strain</source>
            <translation>Déform. de l’ancrage</translation>
        </message>
        <message>
            <source>Hold-down strength</source>
            <translation>Rés. de l’ancrage</translation>
        </message>
        <message>
            <source>Hold-down yield</source>
            <translation>Plastif. de l’ancrage</translation>
        </message>
        <message>
            <source>Hold-downs</source>
            <translation>Ancrages de retenue</translation>
        </message>
        <message>
            <source>Hotel</source>
            <translation>Hôtel</translation>
        </message>
        <message>
            <source>How far a plate may stand out from each face of the panel. Assumption: 10 mm.</source>
            <translation>Saillie permise d’une plaque sur chaque face du panneau. Hypothèse : 10 mm.</translation>
        </message>
        <message>
            <source>How far an uneven base beds in, beyond the timber's own shortening. It softens the wall before it rocks. Fit it to a test.</source>
            <translation>L’enfoncement d’une base inégale, en plus du raccourcissement du bois. Il assouplit le mur avant son bercement. Ajustez-le à un essai.</translation>
        </message>
        <message>
            <source>How many devices shared the measured force.</source>
            <translation>Le nombre de dispositifs qui se partageaient la force mesurée.</translation>
        </message>
        <message>
            <source>How many threads to use; all cores by default.</source>
            <translation>Le nombre de fils d’exécution; tous les cœurs par défaut.</translation>
        </message>
        <message>
            <source>Hung</source>
            <translation>Suspendu</translation>
        </message>
        <message>
            <source>Hysteretic damping</source>
            <translation>Amortissement hystérétique</translation>
        </message>
        <message>
            <source>IDA</source>
            <translation>IDA</translation>
        </message>
        <message>
            <source>Immediate occupancy</source>
            <translation>Occupation immédiate</translation>
        </message>
        <message>
            <source>Implausible value</source>
            <translation>Valeur invraisemblable</translation>
        </message>
        <message>
            <source>Import shake-table tests: files with the time, the ground acceleration and the base rotation.</source>
            <translation>Importez des essais sur table vibrante : des fichiers donnant le temps, l’accélération du sol et la rotation à la base.</translation>
        </message>
        <message>
            <source>Importance and category</source>
            <translation>Risque et catégorie</translation>
        </message>
        <message>
            <source>Importance category</source>
            <translation>Catégorie de risque</translation>
        </message>
        <message>
            <source>Importance factor</source>
            <translation>Coefficient de risque</translation>
        </message>
        <message>
            <source>Importance factor IW</source>
            <translation>Coefficient de risque IW</translation>
        </message>
        <message>
            <source>Importance factor, for risk category %1</source>
            <translation>Coefficient de risque, pour la catégorie %1</translation>
        </message>
        <message>
            <source>Imported library</source>
            <translation>Bibliothèque importée</translation>
        </message>
        <message>
            <source>Imposed rotation</source>
            <translation>Rotation imposée</translation>
        </message>
        <message>
            <source>In 3D, the record that acts at right angles.</source>
            <translation>En 3D, l’accélérogramme qui agit à angle droit.</translation>
        </message>
        <message>
            <source>In Aloisio et al. 2023 Eq. 34. Where empty: the tendons' yield strain less that of their prestress.</source>
            <translation>Dans Aloisio et al. 2023 éq. 34. Si vide : la déformation de plastification des câbles moins celle de leur précontrainte.</translation>
        </message>
        <message>
            <source>In R = (0.07 / (0.02 + ξ))^α. 0.5 in Zhu 2024 Eq. 4-13; its chapter 3 uses 0.25, and 0 takes no credit for damping.</source>
            <translation>Dans R = (0,07 / (0,02 + ξ))^α. 0,5 dans Zhu 2024 éq. 4-13; son chapitre 3 utilise 0,25, et 0 ne tient aucun compte de l’amortissement.</translation>
        </message>
        <message>
            <source>In SC1 and SC2 the static method is always allowed.</source>
            <translation>En CS1 et CS2, la méthode statique est toujours permise.</translation>
        </message>
        <message>
            <source>In SC3 and SC4 the static method needs a regular building under 60 m and 2 s. With a change of weight, or walls that are skew or stop short, the limits are 20 m and 0.5 s.</source>
            <translation>En CS3 et CS4, la méthode statique exige un bâtiment régulier de moins de 60 m et de 2 s. Avec une variation de poids, ou des murs obliques ou interrompus, les limites sont de 20 m et de 0,5 s.</translation>
        </message>
        <message>
            <source>In each</source>
            <translation>Par étage</translation>
        </message>
        <message>
            <source>In one panel of</source>
            <translation>Dans un panneau de</translation>
        </message>
        <message>
            <source>In plane, on 5/6 of the gross section, from the supplier: the specified strength, or 2.88 times the allowable one. A building code adds its own factors; with none, include yours. Assumption: 1.5 MPa, as for the panels of Kovacs and Wiebe 2019.</source>
            <translation>Dans le plan, sur 5/6 de la section brute, selon le fournisseur : la résistance prévue, ou 2,88 fois la valeur admissible. Un code du bâtiment ajoute ses coefficients; sans code, incluez les vôtres. Hypothèse : 1,5 MPa, comme pour les panneaux de Kovacs et Wiebe 2019.</translation>
        </message>
        <message>
            <source>In plane, on the gross section. A building code adds its own factors; with none, include yours. Assumption: 19 MPa, as for the panels of Kovacs and Wiebe 2019.</source>
            <translation>Dans le plan, sur la section brute. Un code du bâtiment ajoute ses coefficients; sans code, incluez les vôtres. Hypothèse : 19 MPa, comme pour les panneaux de Kovacs et Wiebe 2019.</translation>
        </message>
        <message>
            <source>In rising order. Displacement-based design needs periods up to 5 or 10 s.</source>
            <translation>En ordre croissant. La conception par déplacements exige des périodes jusqu’à 5 ou 10 s.</translation>
        </message>
        <message>
            <source>In shear, the same at every floor. 101 and 232 kN in You et al. 2023 Table 1.</source>
            <translation>En cisaillement, la même à chaque plancher. 101 et 232 kN dans You et al. 2023 tableau 1.</translation>
        </message>
        <message>
            <source>In the lower-bound model on a Winkler bed, the softer toe strips are lost at twice their own yield strain, as in Kovacs and Wiebe 2019 §8.1. Off, they are lost at the same strain as the rest.</source>
            <translation>Dans le modèle de borne inférieure sur un lit de Winkler, les bandes plus souples de la pointe sont perdues au double de leur propre déformation élastique limite, comme dans Kovacs et Wiebe 2019 §8.1. Sinon, elles sont perdues à la même déformation que les autres.</translation>
        </message>
        <message>
            <source>In three dimensions the walls</source>
            <translation>En trois dimensions, les murs</translation>
        </message>
        <message>
            <source>In three dimensions, each run is made twice, with the masses shifted either way by the accidental eccentricity. The worse counts.</source>
            <translation>En trois dimensions, chaque analyse est faite deux fois, les masses étant décalées de part et d’autre de l’excentricité accidentelle. La plus défavorable compte.</translation>
        </message>
        <message>
            <source>In three dimensions, on top of the scale factor. The second component acts a quarter turn anticlockwise from the first; 0 leaves it out.</source>
            <translation>En trois dimensions, en plus du facteur d’échelle. La seconde composante agit à un quart de tour de la première, dans le sens antihoraire; 0 l’omet.</translation>
        </message>
        <message>
            <source>In twist</source>
            <translation>En torsion</translation>
        </message>
        <message>
            <source>In which the project is shown, and its walls are sized to round figures.</source>
            <translation>Celles de l’affichage du projet, et des dimensions arrondies de ses murs.</translation>
        </message>
        <message>
            <source>In-slab</source>
            <translation>Intraplaque</translation>
        </message>
        <message>
            <source>In-slab duration, 5–95%</source>
            <translation>Durée intraplaque, 5–95 %</translation>
        </message>
        <message>
            <source>Include walls and partitions. Zhu 2024 §4.5 uses 3.44 kPa on floors and 1.76 kPa on the roof.</source>
            <translation>Incluez les murs et les cloisons. Zhu 2024 §4.5 utilise 3,44 kPa aux planchers et 1,76 kPa au toit.</translation>
        </message>
        <message>
            <source>Increase for wood over four storeys</source>
            <translation>Majoration pour le bois au-delà de quatre étages</translation>
        </message>
        <message>
            <source>Incremental dynamic analysis, fragility and FEMA P695.</source>
            <translation>Analyse dynamique incrémentale, fragilité et FEMA P695.</translation>
        </message>
        <message>
            <source>Inertia Iθ</source>
            <translation>Inertie Iθ</translation>
        </message>
        <message>
            <source>Initial force</source>
            <translation>Force initiale</translation>
        </message>
        <message>
            <source>Initial stiffness K₀</source>
            <translation>Rigidité initiale K₀</translation>
        </message>
        <message>
            <source>Input</source>
            <translation>Donnée</translation>
        </message>
        <message>
            <source>Inputs</source>
            <translation>Données</translation>
        </message>
        <message>
            <source>Intensities</source>
            <translation>Intensités</translation>
        </message>
        <message>
            <source>Intensity</source>
            <translation>Intensité</translation>
        </message>
        <message>
            <source>Intensity measures and spectra of a record, folder or archive.</source>
            <translation>Mesures d’intensité et spectres d’un accélérogramme, d’un dossier ou d’une archive.</translation>
        </message>
        <message>
            <source>Intercept force F₀</source>
            <translation>Force à l’origine F₀</translation>
        </message>
        <message>
            <source>Interface</source>
            <translation>Interface</translation>
        </message>
        <message>
            <source>Interface duration, 5–95%</source>
            <translation>Durée interface, 5–95 %</translation>
        </message>
        <message>
            <source>Interpolation</source>
            <translation>Interpolation</translation>
        </message>
        <message>
            <source>Inventory</source>
            <translation>Inventaire</translation>
        </message>
        <message>
            <source>Invisible entities are left out: %1.</source>
            <translation>Les entités invisibles sont omises : %1.</translation>
        </message>
        <message>
            <source>Irreparable residual drift</source>
            <translation>Gliss. résiduel irréparable</translation>
        </message>
        <message>
            <source>It did not converge.</source>
            <translation>Le calcul n’a pas convergé.</translation>
        </message>
        <message>
            <source>It gives the contents of each storey that has no use of its own. Assumption: the median quantities of FEMA P-58 for that use, or those of You et al. 2023 Table 5, which leave out the stairs.</source>
            <translation>Il donne le contenu de chaque étage qui n’a pas son propre usage. Hypothèse : les quantités médianes de FEMA P-58 pour cet usage, ou celles du tableau 5 de You et al. 2023, qui omettent les escaliers.</translation>
        </message>
        <message>
            <source>It gives the importance factors for earthquake and wind, and the storey drift limit.</source>
            <translation>Elle donne les coefficients de risque pour le séisme et le vent, et la limite de glissement d’étage.</translation>
        </message>
        <message>
            <source>It gives this storey's contents, for the loss.</source>
            <translation>Il donne le contenu de cet étage, pour le calcul des pertes.</translation>
        </message>
        <message>
            <source>It has not been run.</source>
            <translation>Cette étape n’a pas été calculée.</translation>
        </message>
        <message>
            <source>It is turned off in the analyses.</source>
            <translation>Il est désactivé dans les analyses.</translation>
        </message>
        <message>
            <source>It moves with the floor above its storey.</source>
            <translation>Il suit le plancher au-dessus de son étage.</translation>
        </message>
        <message>
            <source>It needs three dimensions, at least 11 pairs of records, and at most 2.5% damping.</source>
            <translation>Il faut trois dimensions, au moins 11 paires d’accélérogrammes et au plus 2,5 % d’amortissement.</translation>
        </message>
        <message>
            <source>It needs walls both ways, on lines that resist twist.</source>
            <translation>Il faut des murs dans les deux directions, sur des axes qui résistent à la torsion.</translation>
        </message>
        <message>
            <source>It raises the margin, and holds for the far-field records of FEMA P695 only.</source>
            <translation>Il augmente la marge et ne vaut que pour les accélérogrammes en champ lointain du FEMA P695.</translation>
        </message>
        <message>
            <source>Its checks join the verdict. Choosing it also sets the shares of load in the mass, the accidental eccentricity, the drift limit and the MCE.</source>
            <translation>Ses vérifications entrent dans le verdict. Le choisir fixe aussi les parts des charges dans la masse, l’excentricité accidentelle, la limite de glissement et le MCE.</translation>
        </message>
        <message>
            <source>Its dispersion</source>
            <translation>Sa dispersion</translation>
        </message>
        <message>
            <source>Its fall: change per kJ</source>
            <translation>Sa baisse : variation par kJ</translation>
        </message>
        <message>
            <source>Its lateral-torsional buckling moment</source>
            <translation>Son moment de déversement</translation>
        </message>
        <message>
            <source>Its limit</source>
            <translation>Sa limite</translation>
        </message>
        <message>
            <source>Its ratio</source>
            <translation>Son ratio</translation>
        </message>
        <message>
            <source>Its rise: change per kJ</source>
            <translation>Sa hausse : variation par kJ</translation>
        </message>
        <message>
            <source>Its shear capacity</source>
            <translation>Sa résistance au cisaillement</translation>
        </message>
        <message>
            <source>Its tensile resistance</source>
            <translation>Sa résistance en traction</translation>
        </message>
        <message>
            <source>Its toes strain further</source>
            <translation>Ses pointes se déforment davantage</translation>
        </message>
        <message>
            <source>Joint</source>
            <translation>Joint</translation>
        </message>
        <message>
            <source>Joint %1, UFP group %2 (× %3)</source>
            <translation>Joint %1, groupe d’UFP %2 (× %3)</translation>
        </message>
        <message>
            <source>Judge the suite by 4.1.8.21 and 22</source>
            <translation>Juger la série selon 4.1.8.21 et 22</translation>
        </message>
        <message>
            <source>Judge the suite by chapter 16</source>
            <translation>Juger la série selon le chapitre 16</translation>
        </message>
        <message>
            <source>Kept from an earlier run: %1 of %2 designs.</source>
            <translation>Reprises d’une exécution précédente : %1 conceptions sur %2.</translation>
        </message>
        <message>
            <source>Kovacs and Wiebe 2019 Eq. %1</source>
            <translation>Kovacs et Wiebe 2019 éq. %1</translation>
        </message>
        <message>
            <source>Kovacs and Wiebe 2019 §%1</source>
            <translation>Kovacs et Wiebe 2019 §%1</translation>
        </message>
        <message>
            <source>Kovacs and Wiebe 2019 §3.1: Eq. 3 needs an elastic toe</source>
            <translation>Kovacs et Wiebe 2019 §3.1 : l’éq. 3 exige une pointe élastique</translation>
        </message>
        <message>
            <source>Kovacs and Wiebe 2019 §5.1, to twice the yield strain</source>
            <translation>Kovacs et Wiebe 2019 §5.1, jusqu’au double de la déformation de plastification</translation>
        </message>
        <message>
            <source>Laboratory</source>
            <translation>Laboratoire</translation>
        </message>
        <message>
            <source>Largest</source>
            <translation>Maximum</translation>
        </message>
        <message>
            <source>Largest distance</source>
            <translation>Distance max.</translation>
        </message>
        <message>
            <source>Largest drift over a neighbour's; type 1 irregularity above 1.3</source>
            <translation>Plus grand glissement sur celui d’un étage voisin; irrégularité de type 1 au-delà de 1,3</translation>
        </message>
        <message>
            <source>Largest factor</source>
            <translation>Facteur max.</translation>
        </message>
        <message>
            <source>Largest fuse strain there</source>
            <translation>Déformation maximale des fusibles à cette rotation</translation>
        </message>
        <message>
            <source>Largest magnitude</source>
            <translation>Magnitude max.</translation>
        </message>
        <message>
            <source>Largest moment</source>
            <translation>Moment maximal</translation>
        </message>
        <message>
            <source>Largest storey drift at a corner</source>
            <translation>Plus grand glissement d’étage à un coin</translation>
        </message>
        <message>
            <source>Largest tendon force</source>
            <translation>Force max. des câbles</translation>
        </message>
        <message>
            <source>Largest tendon strain there</source>
            <translation>Déformation maximale des câbles à cette rotation</translation>
        </message>
        <message>
            <source>Largest toe strain there</source>
            <translation>Déformation maximale en pointe à cette rotation</translation>
        </message>
        <message>
            <source>Largest weight over a neighbour's; type 2 irregularity above 1.5</source>
            <translation>Plus grand poids sur celui d’un étage voisin; irrégularité de type 2 au-delà de 1,5</translation>
        </message>
        <message>
            <source>Layer</source>
            <translation>Calque</translation>
        </message>
        <message>
            <source>Layers</source>
            <translation>Calques</translation>
        </message>
        <message>
            <source>Layout</source>
            <translation>Disposition</translation>
        </message>
        <message>
            <source>Layup</source>
            <translation>Composition</translation>
        </message>
        <message>
            <source>Layups</source>
            <translation>Compositions</translation>
        </message>
        <message>
            <source>Least ACMR</source>
            <translation>ACMR min.</translation>
        </message>
        <message>
            <source>Least Rd for the importance category</source>
            <translation>Rd minimal pour la catégorie de risque</translation>
        </message>
        <message>
            <source>Least anchor spacing</source>
            <translation>Écart minimal des ancrages</translation>
        </message>
        <message>
            <source>Least base shear near faults</source>
            <translation>Cisaillement minimal à la base près des failles</translation>
        </message>
        <message>
            <source>Least base shear, from %1 over the face</source>
            <translation>Cisaillement minimal à la base, pour %1 sur la face</translation>
        </message>
        <message>
            <source>Least coefficient</source>
            <translation>Coefficient minimal</translation>
        </message>
        <message>
            <source>Least distance</source>
            <translation>Distance min.</translation>
        </message>
        <message>
            <source>Least factor</source>
            <translation>Facteur min.</translation>
        </message>
        <message>
            <source>Least factor on the walls' dead load, with the final prestress</source>
            <translation>Plus petit coefficient sur la charge permanente des murs, avec la précontrainte finale</translation>
        </message>
        <message>
            <source>Least force, with S and Mv at %1</source>
            <translation>Force minimale, avec S et Mv à %1</translation>
        </message>
        <message>
            <source>Least frequency without a wind tunnel, in Hz</source>
            <translation>Fréquence minimale sans soufflerie, en Hz</translation>
        </message>
        <message>
            <source>Least frequency, over that at rest</source>
            <translation>Fréquence minimale, sur celle au repos</translation>
        </message>
        <message>
            <source>Least magnitude</source>
            <translation>Magnitude min.</translation>
        </message>
        <message>
            <source>Least re-centring ratio</source>
            <translation>Ratio de recentrage min.</translation>
        </message>
        <message>
            <source>Least spacing of the anchors, or twice that to an edge</source>
            <translation>Plus petit écart entre ancrages, ou le double de celui au bord</translation>
        </message>
        <message>
            <source>Left out</source>
            <translation>Omis</translation>
        </message>
        <message>
            <source>Left out. %1</source>
            <translation>Écarté. %1</translation>
        </message>
        <message>
            <source>Length</source>
            <translation>Longueur</translation>
        </message>
        <message>
            <source>Length of the springs</source>
            <translation>Longueur des ressorts</translation>
        </message>
        <message>
            <source>Lengthen the anchor plates, spread the tendons, or thicken the panel.</source>
            <translation>Allongez les plaques d’ancrage, écartez les câbles ou épaississez le panneau.</translation>
        </message>
        <message>
            <source>Lengthen the fuses, or move them towards the panel's centre.</source>
            <translation>Allongez les fusibles ou rapprochez-les du centre du panneau.</translation>
        </message>
        <message>
            <source>Lengthen the hold-downs, or strengthen them.</source>
            <translation>Allongez ou renforcez les ancrages.</translation>
        </message>
        <message>
            <source>Lengthen the links, or stiffen the walls.</source>
            <translation>Allongez les liens ou rigidifiez les murs.</translation>
        </message>
        <message>
            <source>Lengthen the piers, or stiffen the beams.</source>
            <translation>Allongez les trumeaux ou rigidifiez les poutres.</translation>
        </message>
        <message>
            <source>Let each run come to rest, for its residual drift.</source>
            <translation>Poursuivre chaque analyse jusqu’au repos, pour son glissement résiduel.</translation>
        </message>
        <message>
            <source>Letter</source>
            <translation>Lettre</translation>
        </message>
        <message>
            <source>Level</source>
            <translation>Niveau</translation>
        </message>
        <message>
            <source>Levels</source>
            <translation>Niveaux</translation>
        </message>
        <message>
            <source>Life safety</source>
            <translation>Sécurité des personnes</translation>
        </message>
        <message>
            <source>Light frame</source>
            <translation>Ossature légère</translation>
        </message>
        <message>
            <source>Light-frame failure</source>
            <translation>Rupture de l’ossature légère</translation>
        </message>
        <message>
            <source>Light-frame peak strength</source>
            <translation>Rés. max. de l’ossature légère</translation>
        </message>
        <message>
            <source>Light-frame walls alone are designed by your timber code, not here. The analyses still run.</source>
            <translation>Des murs à ossature légère seuls se conçoivent selon votre norme de calcul du bois, pas ici. Les analyses restent possibles.</translation>
        </message>
        <message>
            <source>Light-frame wood wall</source>
            <translation>Mur à ossature légère en bois</translation>
        </message>
        <message>
            <source>Limit</source>
            <translation>Limite</translation>
        </message>
        <message>
            <source>Limit on the mean storey drift</source>
            <translation>Limite du glissement d’étage moyen</translation>
        </message>
        <message>
            <source>Limit on the tendons' strain</source>
            <translation>Limite de déformation des câbles</translation>
        </message>
        <message>
            <source>Limit state</source>
            <translation>État limite</translation>
        </message>
        <message>
            <source>Limit states</source>
            <translation>États limites</translation>
        </message>
        <message>
            <source>Limited repair</source>
            <translation>Réparations limitées</translation>
        </message>
        <message>
            <source>Limits follow one another. Rows with the same limit exclude each other, by their weights.</source>
            <translation>Les limites se succèdent. Les lignes de même limite s’excluent mutuellement, selon leurs poids.</translation>
        </message>
        <message>
            <source>Linear</source>
            <translation>Linéaire</translation>
        </message>
        <message>
            <source>Lines</source>
            <translation>Lignes</translation>
        </message>
        <message>
            <source>Link fracture</source>
            <translation>Rupture du lien</translation>
        </message>
        <message>
            <source>Link length</source>
            <translation>Long. du lien</translation>
        </message>
        <message>
            <source>Link rotation</source>
            <translation>Rotation du lien</translation>
        </message>
        <message>
            <source>Link shear</source>
            <translation>Cisaill. du lien</translation>
        </message>
        <message>
            <source>Link strength</source>
            <translation>Rés. du lien</translation>
        </message>
        <message>
            <source>Link strength needed</source>
            <translation>Résistance requise des liens</translation>
        </message>
        <message>
            <source>Link yield</source>
            <translation>Plastif. du lien</translation>
        </message>
        <message>
            <source>Links</source>
            <translation>Liens ductiles</translation>
        </message>
        <message>
            <source>Links yield first</source>
            <translation>Liens plastifiés d’abord</translation>
        </message>
        <message>
            <source>List at least one design.</source>
            <translation>Indiquez au moins une conception.</translation>
        </message>
        <message>
            <source>List the built-in examples.</source>
            <translation>Énumérer les exemples intégrés.</translation>
        </message>
        <message>
            <source>Live load</source>
            <translation>Surcharge</translation>
        </message>
        <message>
            <source>Load duration factor, for earthquake and wind</source>
            <translation>Coefficient de durée de charge, séisme et vent</translation>
        </message>
        <message>
            <source>Load duration factor, for prestress and weight</source>
            <translation>Coefficient de durée de charge, précontrainte et poids</translation>
        </message>
        <message>
            <source>Load factor on wind</source>
            <translation>Coefficient de charge du vent</translation>
        </message>
        <message>
            <source>Load path</source>
            <translation>Cheminement des charges</translation>
        </message>
        <message>
            <source>Lock the dissipators</source>
            <translation>Figer les dissipateurs</translation>
        </message>
        <message>
            <source>Lock the layup</source>
            <translation>Figer la composition</translation>
        </message>
        <message>
            <source>Lock the length</source>
            <translation>Figer la longueur</translation>
        </message>
        <message>
            <source>Lock the prestress</source>
            <translation>Figer la précontrainte</translation>
        </message>
        <message>
            <source>Lock the tendons</source>
            <translation>Figer les câbles</translation>
        </message>
        <message>
            <source>Log-log</source>
            <translation>Log-log</translation>
        </message>
        <message>
            <source>Lognormal</source>
            <translation>Log-normale</translation>
        </message>
        <message>
            <source>Logo</source>
            <translation>Logo</translation>
        </message>
        <message>
            <source>Long period TL</source>
            <translation>Longue période TL</translation>
        </message>
        <message>
            <source>Long-term prestress loss</source>
            <translation>Perte de précontrainte</translation>
        </message>
        <message>
            <source>Longest panel</source>
            <translation>Panneau max.</translation>
        </message>
        <message>
            <source>Longest panel delivered</source>
            <translation>Longueur livrable</translation>
        </message>
        <message>
            <source>Longest period</source>
            <translation>Période max.</translation>
        </message>
        <message>
            <source>Loss</source>
            <translation>Pertes</translation>
        </message>
        <message>
            <source>Loss from creep and shrinkage</source>
            <translation>Perte par fluage et retrait</translation>
        </message>
        <message>
            <source>Loss of strength</source>
            <translation>Perte de résistance</translation>
        </message>
        <message>
            <source>Low</source>
            <translation>Faible</translation>
        </message>
        <message>
            <source>Low-voltage switchgear</source>
            <translation>Appareillage basse tension</translation>
        </message>
        <message>
            <source>Lower RdRo, or stiffen the walls.</source>
            <translation>Réduisez RdRo ou rigidifiez les murs.</translation>
        </message>
        <message>
            <source>Lower hazard level</source>
            <translation>Niveau d’aléa réduit</translation>
        </message>
        <message>
            <source>Lower the damping ratio.</source>
            <translation>Réduisez le taux d’amortissement.</translation>
        </message>
        <message>
            <source>Lower the design roof drift, or strengthen the walls.</source>
            <translation>Réduisez le glissement de calcul au toit ou renforcez les murs.</translation>
        </message>
        <message>
            <source>Lower the design roof drift.</source>
            <translation>Réduisez le glissement de calcul au toit.</translation>
        </message>
        <message>
            <source>Lower the force reduction factor, or stiffen the walls.</source>
            <translation>Diminuez le facteur de réduction des forces ou rigidifiez les murs.</translation>
        </message>
        <message>
            <source>Lower the force reduction factor, or strengthen the walls.</source>
            <translation>Diminuez le facteur de réduction des forces ou renforcez les murs.</translation>
        </message>
        <message>
            <source>Lower the force reduction factor, or thicken the panel.</source>
            <translation>Diminuez le facteur de réduction des forces ou épaississez le panneau.</translation>
        </message>
        <message>
            <source>Lower the prestress, enlarge the tendon, or move it towards the panel's centre.</source>
            <translation>Réduisez la précontrainte, grossissez le câble ou rapprochez-le du centre du panneau.</translation>
        </message>
        <message>
            <source>Lower-bound model</source>
            <translation>Modèle de borne inf.</translation>
        </message>
        <message>
            <source>Lowest frequency, in Hz</source>
            <translation>Plus basse fréquence, en Hz</translation>
        </message>
        <message>
            <source>Lumped flag-shaped model</source>
            <translation>Modèle concentré (drapeau)</translation>
        </message>
        <message>
            <source>MCE</source>
            <translation>MCE</translation>
        </message>
        <message>
            <source>MCE intensity</source>
            <translation>Intensité du MCE</translation>
        </message>
        <message>
            <source>MCE spectrum</source>
            <translation>Spectre du MCE</translation>
        </message>
        <message>
            <source>M_panel = C (L/2 − a) + Σ F_fuse (d − L/2), or more above low UFPs</source>
            <translation>M_panel = C (L/2 − a) + Σ F_fuse (d − L/2), ou plus au-dessus d’UFP placées bas</translation>
        </message>
        <message>
            <source>Magnitude</source>
            <translation>Magnitude</translation>
        </message>
        <message>
            <source>Magnitude %1 at %2 km is no plausible bin.</source>
            <translation>Une magnitude de %1 à %2 km n’est pas une classe plausible.</translation>
        </message>
        <message>
            <source>Making and transport usually limit it to 3 m (Zhu 2024 §3.6.1).</source>
            <translation>La fabrication et le transport le limitent habituellement à 3 m (Zhu 2024 §3.6.1).</translation>
        </message>
        <message>
            <source>Many units</source>
            <translation>Grande qté</translation>
        </message>
        <message>
            <source>Mapped one-second acceleration</source>
            <translation>Accélération cartographiée à une seconde</translation>
        </message>
        <message>
            <source>Margin kept in hand</source>
            <translation>Marge gardée en réserve</translation>
        </message>
        <message>
            <source>Mark</source>
            <translation>Repère</translation>
        </message>
        <message>
            <source>Marks a limit state and changes no force. 2% in Zhu 2024 §4.7.1.</source>
            <translation>Marque un état limite sans changer aucune force. 2 % dans Zhu 2024 §4.7.1.</translation>
        </message>
        <message>
            <source>Mass</source>
            <translation>Masse</translation>
        </message>
        <message>
            <source>Mass × height</source>
            <translation>Masse × hauteur</translation>
        </message>
        <message>
            <source>Match of the records</source>
            <translation>Ajustement des accélérogrammes</translation>
        </message>
        <message>
            <source>Materials</source>
            <translation>Matériaux</translation>
        </message>
        <message>
            <source>Maximum direction</source>
            <translation>Direction maximale</translation>
        </message>
        <message>
            <source>Maximum-direction spectrum, at its lowest</source>
            <translation>Spectre en direction maximale, au plus bas</translation>
        </message>
        <message>
            <source>Maximum-direction spectrum, on average</source>
            <translation>Spectre en direction maximale, en moyenne</translation>
        </message>
        <message>
            <source>Mean ACMR</source>
            <translation>ACMR moyen</translation>
        </message>
        <message>
            <source>Mean annual loss</source>
            <translation>Perte annuelle moyenne</translation>
        </message>
        <message>
            <source>Mean annual loss %1, or %2 of the replacement cost of %3.</source>
            <translation>Perte annuelle moyenne de %1, soit %2 du coût de remplacement de %3.</translation>
        </message>
        <message>
            <source>Mean cost</source>
            <translation>Coût moyen</translation>
        </message>
        <message>
            <source>Mean cost at %1</source>
            <translation>Coût moyen à %1</translation>
        </message>
        <message>
            <source>Mean rate of fluctuation, in Hz</source>
            <translation>Taux moyen de fluctuation, en Hz</translation>
        </message>
        <message>
            <source>Mean repair cost, design spectrum</source>
            <translation>Coût moyen de réparation, spectre de calcul</translation>
        </message>
        <message>
            <source>Mean spectra of the pairs at the MCE</source>
            <translation>Spectres moyens des paires au MCE</translation>
        </message>
        <message>
            <source>Mean wind speed at the roof</source>
            <translation>Vitesse moyenne du vent au toit</translation>
        </message>
        <message>
            <source>Means over each storey. Its force P acts at the height z, and is shared between the floors above and below.</source>
            <translation>Moyennes sur chaque étage. Sa force P agit à la hauteur z, et se partage entre les planchers du dessus et du dessous.</translation>
        </message>
        <message>
            <source>Measured loops</source>
            <translation>Boucles mesurées</translation>
        </message>
        <message>
            <source>Median</source>
            <translation>Médiane</translation>
        </message>
        <message>
            <source>Median %1, with a 90% band of %2 to %3; β = %4.</source>
            <translation>Médiane de %1, avec un intervalle à 90 % de %2 à %3; β = %4.</translation>
        </message>
        <message>
            <source>Median Sa(T₁)</source>
            <translation>Sa(T₁) médiane</translation>
        </message>
        <message>
            <source>Median collapse intensity</source>
            <translation>Intensité médiane d’effondrement</translation>
        </message>
        <message>
            <source>Median cost</source>
            <translation>Coût médian</translation>
        </message>
        <message>
            <source>Median drift in the suite</source>
            <translation>Gliss. médian de la série</translation>
        </message>
        <message>
            <source>Median floor acceleration</source>
            <translation>Accélération de plancher médiane</translation>
        </message>
        <message>
            <source>Median of %1 records at the MCE</source>
            <translation>Médiane de %1 accélérogrammes au MCE</translation>
        </message>
        <message>
            <source>Median of %1 records at the design spectrum</source>
            <translation>Médiane de %1 accélérogrammes au spectre de calcul</translation>
        </message>
        <message>
            <source>Median storey drift</source>
            <translation>Glissement d’étage médian</translation>
        </message>
        <message>
            <source>Method</source>
            <translation>Méthode</translation>
        </message>
        <message>
            <source>Misfit</source>
            <translation>Écart</translation>
        </message>
        <message>
            <source>Modal analysis</source>
            <translation>Analyse modale</translation>
        </message>
        <message>
            <source>Modal response-spectrum analysis.</source>
            <translation>Analyse modale du spectre de réponse.</translation>
        </message>
        <message>
            <source>Mode</source>
            <translation>Mode</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Modèle</translation>
        </message>
        <message>
            <source>Modelling uncertainty</source>
            <translation>Incertitude du modèle</translation>
        </message>
        <message>
            <source>Modulus E</source>
            <translation>Module E</translation>
        </message>
        <message>
            <source>Moment</source>
            <translation>Moment</translation>
        </message>
        <message>
            <source>Moment at which a hold-down yields</source>
            <translation>Moment à la plastification d’un ancrage de retenue</translation>
        </message>
        <message>
            <source>Moment at which the mean link yields</source>
            <translation>Moment à la plastification du lien moyen</translation>
        </message>
        <message>
            <source>Moment in panel %1, at %2</source>
            <translation>Moment dans le panneau %1, à %2</translation>
        </message>
        <message>
            <source>Moment in pier %1</source>
            <translation>Moment dans le trumeau %1</translation>
        </message>
        <message>
            <source>Moment in the model</source>
            <translation>Moment du modèle</translation>
        </message>
        <message>
            <source>Moment of its weight</source>
            <translation>Moment de son poids</translation>
        </message>
        <message>
            <source>Moment on a panel of the most loaded wall</source>
            <translation>Moment sur un panneau du mur le plus chargé</translation>
        </message>
        <message>
            <source>Moment on the most loaded wall</source>
            <translation>Moment sur le mur le plus chargé</translation>
        </message>
        <message>
            <source>Moment resistance</source>
            <translation>Moment résistant</translation>
        </message>
        <message>
            <source>Moment resistance of panel %1, at %2</source>
            <translation>Moment résistant du panneau %1, à %2</translation>
        </message>
        <message>
            <source>Moment that the wall holds as it starts to rock</source>
            <translation>Moment repris par le mur au début du bercement</translation>
        </message>
        <message>
            <source>Moment that the walls resist at θd</source>
            <translation>Moment repris par les murs à θd</translation>
        </message>
        <message>
            <source>Moment with P-Δ</source>
            <translation>Moment avec P-Δ</translation>
        </message>
        <message>
            <source>Moment, actual ξ</source>
            <translation>Moment, ξ réel</translation>
        </message>
        <message>
            <source>Moments</source>
            <translation>Méthode des moments</translation>
        </message>
        <message>
            <source>Moments about each panel's compression</source>
            <translation>Moments autour de la compression de chaque panneau</translation>
        </message>
        <message>
            <source>Moments about the other hold-down</source>
            <translation>Moments autour de l’autre ancrage de retenue</translation>
        </message>
        <message>
            <source>Montréal City Hall</source>
            <translation>Hôtel de ville de Montréal</translation>
        </message>
        <message>
            <source>Montréal, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)</source>
            <translation>Montréal, catégorie C, 2 % en 50 ans, CGC 2015 (indicatif)</translation>
        </message>
        <message>
            <source>Most panels in a wall</source>
            <translation>Panneaux par mur, au plus</translation>
        </message>
        <message>
            <source>Most that is needed, since Rd is 1.5 or more</source>
            <translation>Maximum requis, puisque Rd vaut 1,5 ou plus</translation>
        </message>
        <message>
            <source>Motor control centre</source>
            <translation>Centre de commande de moteurs</translation>
        </message>
        <message>
            <source>Move one of the two walls, or shorten it.</source>
            <translation>Déplacez ou raccourcissez l’un des deux murs.</translation>
        </message>
        <message>
            <source>Move the tendons apart, and away from the panel's edges.</source>
            <translation>Écartez les câbles entre eux et des bords du panneau.</translation>
        </message>
        <message>
            <source>Move the wall onto the floor, or shorten it.</source>
            <translation>Ramenez le mur sur le plancher ou raccourcissez-le.</translation>
        </message>
        <message>
            <source>Multi-period spectrum</source>
            <translation>Spectre multipériode</translation>
        </message>
        <message>
            <source>Multiple of the MCE</source>
            <translation>Multiple du MCE</translation>
        </message>
        <message>
            <source>Multiple of the floor forces that the walls hold, up to a drift of %1 at a corner</source>
            <translation>Multiple des forces aux planchers que les murs reprennent, jusqu’à un glissement de %1 à un coin</translation>
        </message>
        <message>
            <source>Multiple stripes</source>
            <translation>Bandes multiples</translation>
        </message>
        <message>
            <source>Multiplies the record; a negative factor reverses it. Usually 0.5 to 4 (Zhu 2024 §3.6.2).</source>
            <translation>Multiplie l’accélérogramme; un facteur négatif l’inverse. Habituellement de 0,5 à 4 (Zhu 2024 §3.6.2).</translation>
        </message>
        <message>
            <source>NBCC 2020</source>
            <translation>CNB 2020</translation>
        </message>
        <message>
            <source>NBCC 2020 %1</source>
            <translation>CNB 2020 %1</translation>
        </message>
        <message>
            <source>NBCC 2020 4.1.3.2; 1.4 D is assumed</source>
            <translation>CNB 2020 4.1.3.2; 1,4 D est supposé</translation>
        </message>
        <message>
            <source>NBCC 2020 design spectrum</source>
            <translation>Spectre de calcul du CNB 2020</translation>
        </message>
        <message>
            <source>NBCC 2020 does not list rocking timber walls. Rd and Ro are the engineer's inputs, and the engineer must justify them under Sentence 4.1.8.9.(5).</source>
            <translation>Le CNB 2020 ne répertorie pas les murs berçants en bois. Rd et Ro sont des données de l’ingénieur, qui doit les justifier selon le paragraphe 4.1.8.9. 5).</translation>
        </message>
        <message>
            <source>NBCC 2020, as cited by Zhu 2024 §4.5</source>
            <translation>CNB 2020, cité par Zhu 2024 §4.5</translation>
        </message>
        <message>
            <source>NDS 10.4.1; 11.8 is assumed</source>
            <translation>NDS 10.4.1; 11,8 est supposé</translation>
        </message>
        <message>
            <source>NDS 3.7.1; c = 0.9 is assumed</source>
            <translation>NDS 3.7.1; c = 0,9 est supposé</translation>
        </message>
        <message>
            <source>NDS C3.7.1; 0.5184 is assumed</source>
            <translation>NDS C3.7.1; 0,5184 est supposé</translation>
        </message>
        <message>
            <source>NDS N.3.3; the value is assumed</source>
            <translation>NDS N.3.3; la valeur est supposée</translation>
        </message>
        <message>
            <source>NDS N.3; the strength includes K_F</source>
            <translation>NDS N.3; la résistance comprend K_F</translation>
        </message>
        <message>
            <source>NZS 1170.5</source>
            <translation>NZS 1170.5</translation>
        </message>
        <message>
            <source>NZS 1170.5 elastic spectrum</source>
            <translation>Spectre élastique de la NZS 1170.5</translation>
        </message>
        <message>
            <source>Nails on each edge</source>
            <translation>Clous par rive</translation>
        </message>
        <message>
            <source>Name</source>
            <translation>Nom</translation>
        </message>
        <message>
            <source>Name a file with --opensees or --dxf.</source>
            <translation>Indiquez un fichier avec --opensees ou --dxf.</translation>
        </message>
        <message>
            <source>Name a project file, or example:NAME.</source>
            <translation>Indiquez un fichier de projet, ou example:NOM.</translation>
        </message>
        <message>
            <source>Name of this alternative</source>
            <translation>Nom de cette variante</translation>
        </message>
        <message>
            <source>Name one as example:NAME.</source>
            <translation>Indiquez-en un sous la forme example:NOM.</translation>
        </message>
        <message>
            <source>Name the file to write with -o.</source>
            <translation>Indiquez le fichier à écrire avec -o.</translation>
        </message>
        <message>
            <source>Name the measured file with --test.</source>
            <translation>Nommez le fichier de mesures avec --test.</translation>
        </message>
        <message>
            <source>Needed</source>
            <translation>Requis</translation>
        </message>
        <message>
            <source>Neither column is headed as a period.</source>
            <translation>Aucune des deux colonnes n’a un en-tête de période.</translation>
        </message>
        <message>
            <source>Neither twice the walls nor panels twice as long were enough alone.</source>
            <translation>Ni deux fois plus de murs ni des panneaux deux fois plus longs n’ont suffi à eux seuls.</translation>
        </message>
        <message>
            <source>Net pressure at the roof</source>
            <translation>Pression nette au toit</translation>
        </message>
        <message>
            <source>No building code's least forces or resistance factors are applied.</source>
            <translation>Aucune force minimale ni aucun coefficient de résistance d’un code n’est appliqué.</translation>
        </message>
        <message>
            <source>No code</source>
            <translation>Aucun code</translation>
        </message>
        <message>
            <source>No code gives one for these walls. Assumption: 3, as in You et al. 2023.</source>
            <translation>Aucun code n’en donne pour ces murs. Hypothèse : 3, comme dans You et al. 2023.</translation>
        </message>
        <message>
            <source>No column holds a hazard curve or a spectrum.</source>
            <translation>Aucune colonne ne contient de courbe d’aléa ni de spectre.</translation>
        </message>
        <message>
            <source>No column holds the probabilities of the bins.</source>
            <translation>Aucune colonne ne contient les probabilités des classes.</translation>
        </message>
        <message>
            <source>No component can be assessed. %1</source>
            <translation>Aucun composant ne peut être évalué. %1</translation>
        </message>
        <message>
            <source>No design method covers coupled piers beside another system in one direction. The analyses still run.</source>
            <translation>Aucune méthode de conception ne couvre des trumeaux couplés avec un autre système dans une même direction. Les analyses restent possibles.</translation>
        </message>
        <message>
            <source>No dissipator yields, as NBCC 2020 4.1.8.22.(7)(f) asks</source>
            <translation>Aucun dissipateur ne se plastifie, comme l’exige le CNB 2020 4.1.8.22. 7)f)</translation>
        </message>
        <message>
            <source>No font is installed, so the report would have no text. Install one, such as DejaVu Sans.</source>
            <translation>Aucune police n’est installée : le rapport serait sans texte. Installez-en une, par exemple DejaVu Sans.</translation>
        </message>
        <message>
            <source>No fragility curve could be fitted, so there is no margin.</source>
            <translation>Aucune courbe de fragilité n’a pu être ajustée; il n’y a donc pas de marge.</translation>
        </message>
        <message>
            <source>No hazard file is given.</source>
            <translation>Aucun fichier d’aléa n’est donné.</translation>
        </message>
        <message>
            <source>No place has longitude %1 and latitude %2.</source>
            <translation>Aucun lieu n’a la longitude %1 et la latitude %2.</translation>
        </message>
        <message>
            <source>No record of the scenarios' sources can be scaled to the target within the limits on the factor.</source>
            <translation>Aucun accélérogramme des sources des scénarios ne peut être étalonné sur la cible dans les limites du facteur.</translation>
        </message>
        <message>
            <source>No run converged at %1. Try a shorter time step.</source>
            <translation>Aucune analyse n’a convergé à %1. Essayez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>No run reached the limit, up to an intensity of %1, so no curve can be fitted. Add higher intensities.</source>
            <translation>Aucune analyse n’a atteint la limite jusqu’à une intensité de %1; aucune courbe ne peut être ajustée. Ajoutez des intensités plus fortes.</translation>
        </message>
        <message>
            <source>No values follow the heading. The file may be cut off.</source>
            <translation>Aucune valeur ne suit l’en-tête. Le fichier est peut-être tronqué.</translation>
        </message>
        <message>
            <source>No wall braces storey %1 along %2. Carry a wall up through it.</source>
            <translation>Aucun mur ne contrevente l’étage %1 selon %2. Prolongez un mur à travers cet étage.</translation>
        </message>
        <message>
            <source>No wall from the catalogues passes with %1 times the design moment.</source>
            <translation>Aucun mur des catalogues n’est conforme sous %1 fois le moment de calcul.</translation>
        </message>
        <message>
            <source>No wall from the catalogues works. %1</source>
            <translation>Aucun mur des catalogues ne convient. %1</translation>
        </message>
        <message>
            <source>No wall resists load along %1, and three dimensions need walls both ways.</source>
            <translation>Aucun mur ne reprend les charges selon %1, et les trois dimensions exigent des murs dans les deux directions.</translation>
        </message>
        <message>
            <source>No wall resists load along %1.</source>
            <translation>Aucun mur ne reprend les charges selon %1.</translation>
        </message>
        <message>
            <source>No wall resists load along %1. Place one, or choose the other direction.</source>
            <translation>Aucun mur ne reprend les charges selon %1. Placez-en un ou choisissez l’autre direction.</translation>
        </message>
        <message>
            <source>No walls can pass the verdict until this is mended. %1: %2</source>
            <translation>Aucun mur ne peut satisfaire au verdict tant que ceci n’est pas corrigé. %1 : %2</translation>
        </message>
        <message>
            <source>No walls were found that pass every check. The closest fail “%1”, with a ratio of %2.</source>
            <translation>Aucun mur trouvé ne satisfait à toutes les vérifications. Les plus proches échouent à « %1 », avec un rapport de %2.</translation>
        </message>
        <message>
            <source>No wind</source>
            <translation>Aucun vent</translation>
        </message>
        <message>
            <source>No wind load is given.</source>
            <translation>Aucune charge de vent n’est donnée.</translation>
        </message>
        <message>
            <source>Normal</source>
            <translation>Normale</translation>
        </message>
        <message>
            <source>Normal demands are taken as lognormal, with the same mean and variance.</source>
            <translation>Les sollicitations normales sont prises comme lognormales, de mêmes moyenne et variance.</translation>
        </message>
        <message>
            <source>Normalised suite</source>
            <translation>Série normalisée</translation>
        </message>
        <message>
            <source>Not checked</source>
            <translation>Non vérifié</translation>
        </message>
        <message>
            <source>Note</source>
            <translation>Note</translation>
        </message>
        <message>
            <source>Notes</source>
            <translation>Notes</translation>
        </message>
        <message>
            <source>Number of records</source>
            <translation>Nb d’accélérogr.</translation>
        </message>
        <message>
            <source>Number of walls</source>
            <translation>Nombre de murs</translation>
        </message>
        <message>
            <source>Objective</source>
            <translation>Objectif</translation>
        </message>
        <message>
            <source>Of %1 runs, those that fall, break a part, overload a panel or pass 1.5 times that limit; %2 allowed</source>
            <translation>Sur %1 analyses, celles avec effondrement, rupture d’une pièce, surcharge d’un panneau ou plus de 1,5 fois cette limite; permises : %2</translation>
        </message>
        <message>
            <source>Of a storey. NBCC 2020 Sentence 4.1.3.5.(3) gives 1/500. Under another code it is an assumption.</source>
            <translation>D’un étage. Le paragraphe 4.1.3.5. 3) du CNB 2020 donne 1/500. Sous un autre code, c’est une hypothèse.</translation>
        </message>
        <message>
            <source>Of all plies. Usually 105 to 315 mm.</source>
            <translation>De tous les plis. Habituellement de 105 à 315 mm.</translation>
        </message>
        <message>
            <source>Of all the steel at this position. Usually 100 to 2000 mm².</source>
            <translation>De tout l’acier à cette position. Habituellement de 100 à 2000 mm².</translation>
        </message>
        <message>
            <source>Of exceedance: 0.000404 is 2% in 50 years, 0.00211 is 10% in 50 years, 0.0231 is 50% in 30 years.</source>
            <translation>De dépassement : 0,000404 vaut 2 % en 50 ans, 0,00211 vaut 10 % en 50 ans, 0,0231 vaut 50 % en 30 ans.</translation>
        </message>
        <message>
            <source>Of one panel. Making and transport usually limit it to 3 m (Zhu 2024 §3.6.1).</source>
            <translation>D’un seul panneau. La fabrication et le transport la limitent habituellement à 3 m (Zhu 2024 §3.6.1).</translation>
        </message>
        <message>
            <source>Of the buckling-restrained core. A longer one strains less.</source>
            <translation>Du noyau à flambement restreint. Un noyau plus long se déforme moins.</translation>
        </message>
        <message>
            <source>Of the columns of exceedance, only “%1” is read.</source>
            <translation>Parmi les colonnes de dépassement, seule « %1 » est lue.</translation>
        </message>
        <message>
            <source>Of the columns. Use your supplier's value.</source>
            <translation>Des poteaux. Utilisez la valeur de votre fournisseur.</translation>
        </message>
        <message>
            <source>Of the epoxy or grout.</source>
            <translation>De l’époxy ou du coulis.</translation>
        </message>
        <message>
            <source>Of the floors' outlines, weighted by their heights</source>
            <translation>Des contours des planchers, pondérés par leurs hauteurs</translation>
        </message>
        <message>
            <source>Of the hazard. The suite's records are divided among the sources in proportion to it.</source>
            <translation>De l’aléa. Les accélérogrammes de la série sont répartis entre les sources selon cette part.</translation>
        </message>
        <message>
            <source>Of the hypocentre, for in-slab events only. Assumption: 50 km.</source>
            <translation>De l’hypocentre, pour les séismes intraplaques seulement. Hypothèse : 50 km.</translation>
        </message>
        <message>
            <source>Of the tendons, as a share of their initial force. Assumption: 3%.</source>
            <translation>Des câbles, en part de leur force initiale. Hypothèse : 3 %.</translation>
        </message>
        <message>
            <source>Of this floor, where its mass is not spread evenly.</source>
            <translation>De ce plancher, si sa masse n’est pas répartie uniformément.</translation>
        </message>
        <message>
            <source>Of this group's plates. Where empty: that of the wall's UFPs.</source>
            <translation>Des plaques de ce groupe. Si vide : la valeur des UFP du mur.</translation>
        </message>
        <message>
            <source>Off</source>
            <translation>Non</translation>
        </message>
        <message>
            <source>Off, the bed unloads along its loading curve, as in Zhu 2024 §4.6.4.</source>
            <translation>Sinon, le lit se décharge le long de sa courbe de chargement, comme dans Zhu 2024 §4.6.4.</translation>
        </message>
        <message>
            <source>Offices</source>
            <translation>Bureaux</translation>
        </message>
        <message>
            <source>On</source>
            <translation>Oui</translation>
        </message>
        <message>
            <source>On each metre of pier. It holds the piers down, so give only what you can count on. Assumption: none.</source>
            <translation>Par mètre de trumeau. Elle retient les trumeaux; ne donnez donc que ce sur quoi vous pouvez compter. Hypothèse : aucune.</translation>
        </message>
        <message>
            <source>On floor</source>
            <translation>Au plancher</translation>
        </message>
        <message>
            <source>On ground of type A, with the importance factor.</source>
            <translation>Sur un sol de classe A, avec le coefficient d’importance.</translation>
        </message>
        <message>
            <source>On such a site the base shear has no upper limit.</source>
            <translation>Sur un tel emplacement, le cisaillement à la base n’a pas de limite supérieure.</translation>
        </message>
        <message>
            <source>On the base shear, with any importance factor. Assumption: 1. Use your code's value.</source>
            <translation>Sur le cisaillement à la base, tout coefficient de risque inclus. Hypothèse : 1. Utilisez la valeur de votre code.</translation>
        </message>
        <message>
            <source>On the depth of the neutral axis. Assumption: 1.5, as Ho et al. 2016 fitted to their panel.</source>
            <translation>Sur la profondeur de l’axe neutre. Hypothèse : 1,5, valeur ajustée par Ho et al. 2016 pour leur panneau.</translation>
        </message>
        <message>
            <source>On the floor above this storey, unfactored. It counts where the wind load is given as storey forces.</source>
            <translation>Sur le plancher au-dessus de cet étage, non pondérée. Elle compte si le vent est donné en forces par étage.</translation>
        </message>
        <message>
            <source>On the forces for strength. Assumption: 1.3. Use 1.0 where §12.3.4 lets you.</source>
            <translation>Sur les forces pour la résistance. Hypothèse : 1,3. Prenez 1,0 si le §12.3.4 le permet.</translation>
        </message>
        <message>
            <source>On the gross section; φ = 0.8 is assumed</source>
            <translation>Sur la section brute; φ = 0,8 est supposé</translation>
        </message>
        <message>
            <source>On the law's forces in each storey, from the ground up. 1 where the list ends.</source>
            <translation>Sur les forces de la loi à chaque étage, à partir du sol. 1 au-delà de la fin de la liste.</translation>
        </message>
        <message>
            <source>On the moment that the walls resist together. Assumption: 0.9. No code gives one for rocking.</source>
            <translation>Sur le moment que les murs reprennent ensemble. Hypothèse : 0,9. Aucun code n’en donne pour les murs berçants.</translation>
        </message>
        <message>
            <source>On the panel's footprint. The starting value is a placeholder.</source>
            <translation>Sur l’empreinte du panneau. La valeur de départ est provisoire.</translation>
        </message>
        <message>
            <source>On the piers' moments, so that the hold-downs yield after the links. Assumption: 1.2.</source>
            <translation>Sur les moments des trumeaux, pour que les ancrages de retenue se plastifient après les liens ductiles. Hypothèse : 1,2.</translation>
        </message>
        <message>
            <source>On the roof. Zhu 2024 §4.5 uses 1.64 kPa for Vancouver.</source>
            <translation>Sur le toit. Zhu 2024 §4.5 utilise 1,64 kPa pour Vancouver.</translation>
        </message>
        <message>
            <source>On the suite's median at the maximum considered earthquake. 1.5% in Ho et al. 2023, as cited by Zhu 2024 Table 4-1.</source>
            <translation>Sur la médiane de la série, au séisme maximal considéré. 1,5 % dans Ho et al. 2023, cité par Zhu 2024, tableau 4-1.</translation>
        </message>
        <message>
            <source>On the timber, its seating, the floor connections and the foundation, but not on steel or light frames. Set it to a bound to see the analyses there. The design does not use it.</source>
            <translation>Sur le bois, son assise, les assemblages aux planchers et la fondation, mais non sur l’acier ni les ossatures légères. Réglez-le à une borne pour y voir les analyses. La conception ne l’utilise pas.</translation>
        </message>
        <message>
            <source>One beam runs on the bed under all the panels of the wall, and bends between their centres. Where empty: each panel has a bed of its own.</source>
            <translation>Une seule poutre repose sur le lit sous tous les panneaux du mur, et fléchit entre leurs centres. Si vide : chaque panneau a son propre lit.</translation>
        </message>
        <message>
            <source>One edge of the floor moves %1 times the mean, which is beyond the planar model. Turn on “Three dimensions”.</source>
            <translation>Un bord du plancher se déplace de %1 fois la moyenne, ce qui dépasse le modèle plan. Activez « Trois dimensions ».</translation>
        </message>
        <message>
            <source>One full cycle at each drift.</source>
            <translation>Un cycle complet à chaque glissement.</translation>
        </message>
        <message>
            <source>One of the project's records, or the synthetic motion.</source>
            <translation>L’un des accélérogrammes du projet, ou le mouvement synthétique.</translation>
        </message>
        <message>
            <source>One-second acceleration</source>
            <translation>Accélération à une seconde</translation>
        </message>
        <message>
            <source>One-second acceleration, from Sa between 1 s and %1</source>
            <translation>Accélération à une seconde, d’après Sa entre 1 s et %1</translation>
        </message>
        <message>
            <source>Only %1 of the %2 bins are listed. The file may be cut off.</source>
            <translation>Seules %1 des %2 classes sont présentes. Le fichier est peut-être tronqué.</translation>
        </message>
        <message>
            <source>Only for programs that call sizeAndVerify(). The studio and the command line always verify.</source>
            <translation>Seulement pour les programmes qui appellent sizeAndVerify(). Le studio et la ligne de commande vérifient toujours.</translation>
        </message>
        <message>
            <source>Open each base to the peak drift on a bed of springs, and find the overstrength.</source>
            <translation>Ouvrir chaque base jusqu’au glissement maximal sur un lit de ressorts, et trouver la sur-résistance.</translation>
        </message>
        <message>
            <source>Open terrain</source>
            <translation>Terrain à découvert</translation>
        </message>
        <message>
            <source>Opening %1, link at floor %2</source>
            <translation>Ouverture %1, lien au plancher %2</translation>
        </message>
        <message>
            <source>Opening between piers</source>
            <translation>Baie entre trumeaux</translation>
        </message>
        <message>
            <source>Openings</source>
            <translation>Ouvertures</translation>
        </message>
        <message>
            <source>Operational</source>
            <translation>Opérationnel</translation>
        </message>
        <message>
            <source>Option %1</source>
            <translation>Option %1</translation>
        </message>
        <message>
            <source>Options:</source>
            <translation>Options :</translation>
        </message>
        <message>
            <source>Order of the plies</source>
            <translation>Ordre des plis</translation>
        </message>
        <message>
            <source>Other</source>
            <translation>Autre</translation>
        </message>
        <message>
            <source>Other effects of wind</source>
            <translation>Autres effets du vent</translation>
        </message>
        <message>
            <source>Other system</source>
            <translation>Autre système</translation>
        </message>
        <message>
            <source>Ottawa, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)</source>
            <translation>Ottawa, catégorie C, 2 % en 50 ans, CGC 2015 (indicatif)</translation>
        </message>
        <message>
            <source>Outline</source>
            <translation>Contour</translation>
        </message>
        <message>
            <source>Outside diameter of a UFP</source>
            <translation>Diamètre extérieur d’un UFP</translation>
        </message>
        <message>
            <source>Override a field. May repeat.</source>
            <translation>Remplacer la valeur d’un champ. Peut être répété.</translation>
        </message>
        <message>
            <source>Overstrength</source>
            <translation>Sur-résistance</translation>
        </message>
        <message>
            <source>Overstrength factor Ro</source>
            <translation>Coefficient de sur-résistance Ro</translation>
        </message>
        <message>
            <source>Overstrength of UFPs</source>
            <translation>Sur-résistance des UFP</translation>
        </message>
        <message>
            <source>Overstrength of other devices</source>
            <translation>Sur-rés. des autres dispositifs</translation>
        </message>
        <message>
            <source>Overstrength Ω</source>
            <translation>Sur-résistance Ω</translation>
        </message>
        <message>
            <source>Overstrength Ω0</source>
            <translation>Sur-résistance Ω0</translation>
        </message>
        <message>
            <source>Overstrength φ°</source>
            <translation>Sur-résistance φ°</translation>
        </message>
        <message>
            <source>Overturning in factored wind</source>
            <translation>Renversement au vent pondéré</translation>
        </message>
        <message>
            <source>Overturning moment</source>
            <translation>Moment de renversement</translation>
        </message>
        <message>
            <source>Overturning reduction, linear in the period</source>
            <translation>Réduction du renversement, linéaire en période</translation>
        </message>
        <message>
            <source>Overturning under the code's forces</source>
            <translation>Renversement sous les forces du code</translation>
        </message>
        <message>
            <source>Own diameter</source>
            <translation>Diamètre propre</translation>
        </message>
        <message>
            <source>Own inventory</source>
            <translation>Inventaire perso.</translation>
        </message>
        <message>
            <source>Own thickness</source>
            <translation>Épaisseur propre</translation>
        </message>
        <message>
            <source>Own values</source>
            <translation>Valeurs perso.</translation>
        </message>
        <message>
            <source>Own width</source>
            <translation>Largeur propre</translation>
        </message>
        <message>
            <source>P-Δ</source>
            <translation>P-Δ</translation>
        </message>
        <message>
            <source>P-Δ moment over resistance; the limit is an assumption</source>
            <translation>Moment P-Δ sur la résistance; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>P-Δ moment over the design moment; the limit is an assumption</source>
            <translation>Moment P-Δ sur le moment de calcul; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>P-Δ stability</source>
            <translation>Stabilité P-Δ</translation>
        </message>
        <message>
            <source>PLF</source>
            <translation>PLF</translation>
        </message>
        <message>
            <source>PROJECT is a project file, or example:NAME.</source>
            <translation>PROJECT est un fichier de projet, ou example:NOM.</translation>
        </message>
        <message>
            <source>Pairs of records</source>
            <translation>Paires d’accélérogrammes</translation>
        </message>
        <message>
            <source>Panel</source>
            <translation>Panneau</translation>
        </message>
        <message>
            <source>Panel %1, fuse %2</source>
            <translation>Panneau %1, fusible %2</translation>
        </message>
        <message>
            <source>Panel %1, tendon %2</source>
            <translation>Panneau %1, câble %2</translation>
        </message>
        <message>
            <source>Panel bending</source>
            <translation>Flexion du panneau</translation>
        </message>
        <message>
            <source>Panel bending in factored wind</source>
            <translation>Flexion du panneau au vent pondéré</translation>
        </message>
        <message>
            <source>Panel bending in the suite, by the code</source>
            <translation>Flexion du panneau dans la série, selon le code</translation>
        </message>
        <message>
            <source>Panel bending under the code's forces</source>
            <translation>Flexion du panneau sous les forces du code</translation>
        </message>
        <message>
            <source>Panel length</source>
            <translation>Long. de panneau</translation>
        </message>
        <message>
            <source>Panel shear</source>
            <translation>Cisaillement du panneau</translation>
        </message>
        <message>
            <source>Panel shear in factored wind</source>
            <translation>Cisaillement du panneau au vent pondéré</translation>
        </message>
        <message>
            <source>Panel shear in the suite, by the code</source>
            <translation>Cisaillement du panneau dans la série, selon le code</translation>
        </message>
        <message>
            <source>Panel shear under the code's forces</source>
            <translation>Cisaillement du panneau sous les forces du code</translation>
        </message>
        <message>
            <source>Panel shear, factored</source>
            <translation>Cisaillement du panneau, pondéré</translation>
        </message>
        <message>
            <source>Panel toes</source>
            <translation>Pointes des panneaux</translation>
        </message>
        <message>
            <source>Panels</source>
            <translation>Panneaux</translation>
        </message>
        <message>
            <source>Panels are delivered up to %1 long</source>
            <translation>Les panneaux sont livrés jusqu’à %1 de long</translation>
        </message>
        <message>
            <source>Paper</source>
            <translation>Papier</translation>
        </message>
        <message>
            <source>Parameter</source>
            <translation>Paramètre</translation>
        </message>
        <message>
            <source>Part</source>
            <translation>Pièce</translation>
        </message>
        <message>
            <source>Participation γ</source>
            <translation>Participation γ</translation>
        </message>
        <message>
            <source>Parts from the walls</source>
            <translation>Pièces des murs</translation>
        </message>
        <message>
            <source>Parts of the quantity that are damaged independently.</source>
            <translation>Parts de la quantité qui s’endommagent indépendamment.</translation>
        </message>
        <message>
            <source>Pause between</source>
            <translation>Pause</translation>
        </message>
        <message>
            <source>Peak</source>
            <translation>Max.</translation>
        </message>
        <message>
            <source>Peak drift</source>
            <translation>Gliss. maximal</translation>
        </message>
        <message>
            <source>Peak factor</source>
            <translation>Coefficient de pointe</translation>
        </message>
        <message>
            <source>Peak roof drift</source>
            <translation>Gliss. max. au toit</translation>
        </message>
        <message>
            <source>Peak rotation %1, with %2 dissipated.</source>
            <translation>Rotation maximale de %1, avec %2 dissipés.</translation>
        </message>
        <message>
            <source>Peak storey drifts over %1 records</source>
            <translation>Glissements d’étage maximaux sur %1 accélérogrammes</translation>
        </message>
        <message>
            <source>Peak to peak, Zhu 2024 §4.4; the limit is an assumption</source>
            <translation>De crête à crête, Zhu 2024 §4.4; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>Peak to peak. Assumption where empty: twice the bend length, πD, beyond which plates fail sooner (Zhu 2024 §4.4). The legs of your plate may allow less.</source>
            <translation>De crête à crête. Hypothèse si vide : deux fois la longueur du pli, πD, au-delà de quoi les plaques cèdent plus tôt (Zhu 2024 §4.4). Les branches de votre plaque peuvent permettre moins.</translation>
        </message>
        <message>
            <source>Peak to peak: a strain for a fuse, and the slip over πD for a UFP. Fuses start at 0.191, the default of OpenSees' Fatigue material. UFPs start at 4, an assumption. Fit it to tests of your device.</source>
            <translation>De crête à crête : une déformation pour un fusible, et le glissement sur πD pour une UFP. La valeur de départ des fusibles est 0,191, celle du matériau Fatigue d’OpenSees par défaut. Celle des UFP est 4, par hypothèse. Ajustez-la aux essais de votre dispositif.</translation>
        </message>
        <message>
            <source>Pendant light</source>
            <translation>Luminaire suspendu</translation>
        </message>
        <message>
            <source>Performance goal</source>
            <translation>Objectif de performance</translation>
        </message>
        <message>
            <source>Period</source>
            <translation>Période</translation>
        </message>
        <message>
            <source>Period T₁</source>
            <translation>Période T₁</translation>
        </message>
        <message>
            <source>Period and higher modes</source>
            <translation>Période et modes supérieurs</translation>
        </message>
        <message>
            <source>Period for deflections, at most %1</source>
            <translation>Période pour les flèches, au plus %1</translation>
        </message>
        <message>
            <source>Period for deflections, with no cap</source>
            <translation>Période pour les flèches, sans plafond</translation>
        </message>
        <message>
            <source>Period for strength</source>
            <translation>Période pour la résistance</translation>
        </message>
        <message>
            <source>Period of mode %1</source>
            <translation>Période du mode %1</translation>
        </message>
        <message>
            <source>Period of your own model</source>
            <translation>Période de votre modèle</translation>
        </message>
        <message>
            <source>Period, for the static method</source>
            <translation>Période, pour la méthode statique</translation>
        </message>
        <message>
            <source>Periods</source>
            <translation>Périodes</translation>
        </message>
        <message>
            <source>Periods and mode shapes.</source>
            <translation>Périodes et déformées modales.</translation>
        </message>
        <message>
            <source>Periods must lie between 0 and 100 s.</source>
            <translation>Les périodes doivent être comprises entre 0 et 100 s.</translation>
        </message>
        <message>
            <source>Periods must rise, but %1 follows %2.</source>
            <translation>Les périodes doivent croître, mais %1 suit %2.</translation>
        </message>
        <message>
            <source>Pieces</source>
            <translation>Pièces</translation>
        </message>
        <message>
            <source>Pier</source>
            <translation>Trumeau</translation>
        </message>
        <message>
            <source>Pier %1, hold-down %2</source>
            <translation>Trumeau %1, ancrage %2</translation>
        </message>
        <message>
            <source>Pier compression</source>
            <translation>Compr. du trumeau</translation>
        </message>
        <message>
            <source>Pier forces</source>
            <translation>Efforts des trumeaux</translation>
        </message>
        <message>
            <source>Pier length</source>
            <translation>Long. du trumeau</translation>
        </message>
        <message>
            <source>Pier lengths</source>
            <translation>Longueurs des trumeaux</translation>
        </message>
        <message>
            <source>Piers</source>
            <translation>Trumeaux</translation>
        </message>
        <message>
            <source>Piers and drift</source>
            <translation>Trumeaux et gliss.</translation>
        </message>
        <message>
            <source>Pinching force FI</source>
            <translation>Force de pincement FI</translation>
        </message>
        <message>
            <source>Pinching ratio r₄</source>
            <translation>Pincement r₄</translation>
        </message>
        <message>
            <source>Place</source>
            <translation>Lieu</translation>
        </message>
        <message>
            <source>Place walls along %1.</source>
            <translation>Placez des murs selon %1.</translation>
        </message>
        <message>
            <source>Place walls in the plan first. Sizing finds what they are made of.</source>
            <translation>Placez d’abord des murs dans le plan. Le dimensionnement en trouve la composition.</translation>
        </message>
        <message>
            <source>Place walls on two separate lines.</source>
            <translation>Placez des murs sur deux axes distincts.</translation>
        </message>
        <message>
            <source>Plan</source>
            <translation>Plan</translation>
        </message>
        <message>
            <source>Plan of storey %1</source>
            <translation>Plan de l’étage %1</translation>
        </message>
        <message>
            <source>Plan of storeys %1 to %2</source>
            <translation>Plan des étages %1 à %2</translation>
        </message>
        <message>
            <source>Plastic hinge, Eq. 4-21</source>
            <translation>Rotule, éq. 4-21</translation>
        </message>
        <message>
            <source>Plate thickness</source>
            <translation>Épaisseur de plaque</translation>
        </message>
        <message>
            <source>Plate width</source>
            <translation>Largeur de plaque</translation>
        </message>
        <message>
            <source>Plates</source>
            <translation>Plaques</translation>
        </message>
        <message>
            <source>Plates in this group. 3 to 5 a storey in Zhu 2024 Table 4-3.</source>
            <translation>Plaques de ce groupe. De 3 à 5 par étage dans Zhu 2024 tableau 4-3.</translation>
        </message>
        <message>
            <source>Poor, 0.50</source>
            <translation>Faible, 0,50</translation>
        </message>
        <message>
            <source>Position</source>
            <translation>Position</translation>
        </message>
        <message>
            <source>Position x</source>
            <translation>Position x</translation>
        </message>
        <message>
            <source>Post-disaster</source>
            <translation>Protection civile</translation>
        </message>
        <message>
            <source>Post-tensioned rocking</source>
            <translation>Berçant post-tendu</translation>
        </message>
        <message>
            <source>Post-yield ratio r</source>
            <translation>Ratio post-élast. r</translation>
        </message>
        <message>
            <source>Potable water piping</source>
            <translation>Tuyauterie d’eau potable</translation>
        </message>
        <message>
            <source>Pressure coefficient to leeward</source>
            <translation>Coefficient de pression sous le vent</translation>
        </message>
        <message>
            <source>Pressure coefficient to windward</source>
            <translation>Coefficient de pression au vent</translation>
        </message>
        <message>
            <source>Pressure under the panel for a unit of settlement, in tension too. Work it out for your foundation: the starting value is a placeholder.</source>
            <translation>Pression sous le panneau par unité de tassement, en traction aussi. Calculez-le pour votre fondation : la valeur de départ est provisoire.</translation>
        </message>
        <message>
            <source>Prestress and weight, %1, exceed the panel's compressive strength of %2.</source>
            <translation>La précontrainte et le poids, %1, dépassent la résistance en compression du panneau, %2.</translation>
        </message>
        <message>
            <source>Prestress force</source>
            <translation>Précontrainte</translation>
        </message>
        <message>
            <source>Prestress loss</source>
            <translation>Perte de précontrainte</translation>
        </message>
        <message>
            <source>Prestress of a panel</source>
            <translation>Précontrainte par panneau</translation>
        </message>
        <message>
            <source>Print every step with its formula and numbers.</source>
            <translation>Afficher chaque étape avec sa formule et ses valeurs.</translation>
        </message>
        <message>
            <source>Print one JSON object, in m, kg, N, Pa and s.</source>
            <translation>Afficher un seul objet JSON, en m, kg, N, Pa et s.</translation>
        </message>
        <message>
            <source>Probability of exceedance %1</source>
            <translation>Probabilité de dépassement de %1</translation>
        </message>
        <message>
            <source>Project number</source>
            <translation>Nº de projet</translation>
        </message>
        <message>
            <source>Protect the panels against the forces that the rocking base can deliver, and check stability.</source>
            <translation>Protéger les panneaux contre les efforts que la base berçante peut transmettre, et vérifier la stabilité.</translation>
        </message>
        <message>
            <source>Push the full model to the design drift, and add its higher modes. Each panel takes what its own stiffness and strength draw, storey by storey.</source>
            <translation>Pousser le modèle complet jusqu’au glissement de calcul, puis ajouter ses modes supérieurs. Chaque panneau reprend ce qu’attirent sa rigidité et sa résistance, étage par étage.</translation>
        </message>
        <message>
            <source>Push the roof to a drift.</source>
            <translation>Pousser le toit jusqu’à un glissement donné.</translation>
        </message>
        <message>
            <source>Push to roof drift</source>
            <translation>Gliss. final au toit</translation>
        </message>
        <message>
            <source>Pushover to %1</source>
            <translation>Poussée jusqu’à %1</translation>
        </message>
        <message>
            <source>Pushover to the design drift</source>
            <translation>Poussée jusqu’au glissement de calcul</translation>
        </message>
        <message>
            <source>Put the inventory and the demands, as assessed, in the JSON.</source>
            <translation>Inclure dans le JSON l’inventaire et les demandes, tels qu’évalués.</translation>
        </message>
        <message>
            <source>Put the whole histories in the JSON.</source>
            <translation>Inclure les réponses temporelles complètes dans le JSON.</translation>
        </message>
        <message>
            <source>Quantity</source>
            <translation>Grandeur</translation>
        </message>
        <message>
            <source>Québec</source>
            <translation>Québec</translation>
        </message>
        <message>
            <source>Québec, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)</source>
            <translation>Québec, catégorie C, 2 % en 50 ans, CGC 2015 (indicatif)</translation>
        </message>
        <message>
            <source>R, Cd, Ω0, the seismic design category, and its limits on height, irregularities and procedure are yours to justify.</source>
            <translation>R, Cd, Ω0, la catégorie sismique et ses limites de hauteur, d’irrégularité et de méthode sont à justifier par vous.</translation>
        </message>
        <message>
            <source>RF</source>
            <translation>RF</translation>
        </message>
        <message>
            <source>RHD</source>
            <translation>RHD</translation>
        </message>
        <message>
            <source>RPT</source>
            <translation>RPT</translation>
        </message>
        <message>
            <source>Racking, over failure</source>
            <translation>Distorsion, sur la rupture</translation>
        </message>
        <message>
            <source>Radius of gyration</source>
            <translation>Rayon de giration</translation>
        </message>
        <message>
            <source>Raise the prestress, add dissipators, lengthen the panels or add walls.</source>
            <translation>Augmentez la précontrainte, ajoutez des dissipateurs, allongez les panneaux ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>Raise the prestress, lengthen the panels or add walls.</source>
            <translation>Augmentez la précontrainte, allongez les panneaux ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>Raise the prestress, or use fewer dissipators.</source>
            <translation>Augmentez la précontrainte ou utilisez moins de dissipateurs.</translation>
        </message>
        <message>
            <source>Raise the shares of the loads in the seismic mass.</source>
            <translation>Augmentez les parts des charges dans la masse sismique.</translation>
        </message>
        <message>
            <source>Raised access floor</source>
            <translation>Plancher surélevé</translation>
        </message>
        <message>
            <source>Range that breaks in one cycle</source>
            <translation>Étendue de rupture en un cycle</translation>
        </message>
        <message>
            <source>Rankine's column curve, with lateral-torsional buckling</source>
            <translation>Courbe de Rankine, avec déversement</translation>
        </message>
        <message>
            <source>Ratio</source>
            <translation>Ratio</translation>
        </message>
        <message>
            <source>Rayleigh damping on the masses and the elastic panels. 3% in Zhu 2024 §3.6.2.</source>
            <translation>Amortissement de Rayleigh sur les masses et les panneaux élastiques. 3 % dans Zhu 2024 §3.6.2.</translation>
        </message>
        <message>
            <source>Rd, Ro, the height limit and the restrictions on irregularities are yours to justify (4.1.8.9, 4.1.8.10). In SC%1, platform CLT is limited to %2.</source>
            <translation>Rd, Ro, la limite de hauteur et les restrictions sur les irrégularités sont à justifier par vous (4.1.8.9, 4.1.8.10). En CS%1, le CLT de type plateforme est limité à %2.</translation>
        </message>
        <message>
            <source>Re-centring</source>
            <translation>Recentrage</translation>
        </message>
        <message>
            <source>Re-centring ratio</source>
            <translation>Ratio de recentrage</translation>
        </message>
        <message>
            <source>Re-centring ratio %1. With the force taken off, the drift left is %2.</source>
            <translation>Rapport de recentrage %1. Une fois la force retirée, il reste un glissement de %2.</translation>
        </message>
        <message>
            <source>Re-centring ratio β</source>
            <translation>Ratio de recentrage β</translation>
        </message>
        <message>
            <source>Read the spectrum at the design period.</source>
            <translation>Lire le spectre à la période de calcul.</translation>
        </message>
        <message>
            <source>Realisations</source>
            <translation>Réalisations</translation>
        </message>
        <message>
            <source>Recess in each edge</source>
            <translation>Encoche dans chaque rive</translation>
        </message>
        <message>
            <source>Record</source>
            <translation>Accélérogr.</translation>
        </message>
        <message>
            <source>Record-to-record β</source>
            <translation>β entre accélérogr.</translation>
        </message>
        <message>
            <source>Record: %1 × %2</source>
            <translation>Accélérogramme : %1 × %2</translation>
        </message>
        <message>
            <source>Record: %1 × %2, a synthetic motion and not a real earthquake</source>
            <translation>Accélérogramme : %1 × %2, un mouvement synthétique et non un vrai séisme</translation>
        </message>
        <message>
            <source>Recording</source>
            <translation>Enregistrement</translation>
        </message>
        <message>
            <source>Records</source>
            <translation>Accélérogrammes</translation>
        </message>
        <message>
            <source>Records and response</source>
            <translation>Accélérogrammes et réponse</translation>
        </message>
        <message>
            <source>Records left out by the filters that have no magnitude or no distance: %1.</source>
            <translation>Accélérogrammes écartés par les filtres faute de magnitude ou de distance : %1.</translation>
        </message>
        <message>
            <source>Records that end in sidesway</source>
            <translation>Effondrements latéraux</translation>
        </message>
        <message>
            <source>Records that reach it</source>
            <translation>Accélérogr. qui l’atteignent</translation>
        </message>
        <message>
            <source>Records that stand at this Sa(T₁) enter the fit as censored. Where empty: 50 times the MCE.</source>
            <translation>Les accélérogrammes sans effondrement à ce Sa(T₁) entrent dans l’ajustement comme données censurées. Si vide : 50 fois le MCE.</translation>
        </message>
        <message>
            <source>Records with no second component, which act in one direction only: %1.</source>
            <translation>Accélérogrammes sans seconde composante, qui n’agissent que dans une direction : %1.</translation>
        </message>
        <message>
            <source>Reduce the elastic force by RdRo, and spread it by mass times height.</source>
            <translation>Diviser la force élastique par RdRo et la répartir selon le produit de la masse et de la hauteur.</translation>
        </message>
        <message>
            <source>Reduction that is left</source>
            <translation>Réduction restante</translation>
        </message>
        <message>
            <source>Redundancy ρ</source>
            <translation>Redondance ρ</translation>
        </message>
        <message>
            <source>Reference pressure q</source>
            <translation>Pression de référence q</translation>
        </message>
        <message>
            <source>Relaxation</source>
            <translation>Relaxation</translation>
        </message>
        <message>
            <source>Repair cost, repair time and resilience, by FEMA P-58.</source>
            <translation>Coût et durée des réparations, et résilience, selon FEMA P-58.</translation>
        </message>
        <message>
            <source>Repair costs and times.</source>
            <translation>Coûts et durées des réparations.</translation>
        </message>
        <message>
            <source>Repair days</source>
            <translation>Jours de réparation</translation>
        </message>
        <message>
            <source>Repair floors in parallel</source>
            <translation>Réparer en parallèle</translation>
        </message>
        <message>
            <source>Repair library</source>
            <translation>Biblio. de réparations</translation>
        </message>
        <message>
            <source>Repeated earthquakes</source>
            <translation>Séismes répétés</translation>
        </message>
        <message>
            <source>Repetitions</source>
            <translation>Répétitions</translation>
        </message>
        <message>
            <source>Replace above</source>
            <translation>Seuil de rempl.</translation>
        </message>
        <message>
            <source>Replace the building's %1 by one mass at one height. The sums are written with Δᵢ = δᵢ Δc.</source>
            <translation>Remplacer les %1 du bâtiment par une seule masse à une seule hauteur. Les sommes s’écrivent avec Δᵢ = δᵢ Δc.</translation>
        </message>
        <message>
            <source>Replaced</source>
            <translation>Remplacé</translation>
        </message>
        <message>
            <source>Replacement</source>
            <translation>Remplacement</translation>
        </message>
        <message>
            <source>Replacement cost</source>
            <translation>Coût de remplacement</translation>
        </message>
        <message>
            <source>Replacement days</source>
            <translation>Jours de rempl.</translation>
        </message>
        <message>
            <source>Replay a measured loop, and fit a device's law to it.</source>
            <translation>Rejouer une boucle mesurée et y ajuster la loi d’un dispositif.</translation>
        </message>
        <message>
            <source>Required prestress</source>
            <translation>Précontrainte requise</translation>
        </message>
        <message>
            <source>Residual drift</source>
            <translation>Gliss. résiduel</translation>
        </message>
        <message>
            <source>Residual drift in the suite, by the code</source>
            <translation>Glissement résiduel dans la série, selon le code</translation>
        </message>
        <message>
            <source>Residual drift limit</source>
            <translation>Limite de gliss. résiduel</translation>
        </message>
        <message>
            <source>Residual drift of %1</source>
            <translation>Glissement résiduel de %1</translation>
        </message>
        <message>
            <source>Residual roof drift</source>
            <translation>Gliss. résiduel au toit</translation>
        </message>
        <message>
            <source>Residual strength</source>
            <translation>Résistance résiduelle</translation>
        </message>
        <message>
            <source>Resilience</source>
            <translation>Résilience</translation>
        </message>
        <message>
            <source>Resistance factor for overturning</source>
            <translation>Coefficient de résistance au renversement</translation>
        </message>
        <message>
            <source>Resistance of all light-frame walls, counted in Σ Mr</source>
            <translation>Résistance de tous les murs à ossature légère, comptée dans Σ Mr</translation>
        </message>
        <message>
            <source>Response modification R</source>
            <translation>Modification de la réponse R</translation>
        </message>
        <message>
            <source>Retail</source>
            <translation>Commerce de détail</translation>
        </message>
        <message>
            <source>Return period factor R</source>
            <translation>Coefficient de période de retour R</translation>
        </message>
        <message>
            <source>Revision</source>
            <translation>Révision</translation>
        </message>
        <message>
            <source>Rigid floors</source>
            <translation>Planchers rigides</translation>
        </message>
        <message>
            <source>Rigid floors, with each wall along its axis a and the load from its worst direction</source>
            <translation>Planchers rigides, chaque mur selon son axe a et la charge venant de la direction la plus défavorable</translation>
        </message>
        <message>
            <source>Rise of damping (1/rad)</source>
            <translation>Hausse d’amortissement (1/rad)</translation>
        </message>
        <message>
            <source>Risk category</source>
            <translation>Catégorie de risque</translation>
        </message>
        <message>
            <source>Risk category and site</source>
            <translation>Risque et emplacement</translation>
        </message>
        <message>
            <source>Rocking joint</source>
            <translation>Joint berçant</translation>
        </message>
        <message>
            <source>Roof</source>
            <translation>Toit</translation>
        </message>
        <message>
            <source>Roof displacement</source>
            <translation>Déplacement au toit</translation>
        </message>
        <message>
            <source>Roof drift</source>
            <translation>Gliss. au toit</translation>
        </message>
        <message>
            <source>Roof drift of %1</source>
            <translation>Glissement au toit de %1</translation>
        </message>
        <message>
            <source>Roof drift that the damped spectrum reaches</source>
            <translation>Glissement au toit qu’atteint le spectre amorti</translation>
        </message>
        <message>
            <source>Roof drift, and not below that of the elastic building</source>
            <translation>Glissement au toit, au moins celui du bâtiment élastique</translation>
        </message>
        <message>
            <source>Room for UFPs in a storey</source>
            <translation>Place des UFP dans l’étage</translation>
        </message>
        <message>
            <source>Room for UFPs in the gap</source>
            <translation>Place des UFP dans le jeu</translation>
        </message>
        <message>
            <source>Room for UFPs in the thickness</source>
            <translation>Place des UFP dans l’épaisseur</translation>
        </message>
        <message>
            <source>Rotation</source>
            <translation>Rotation</translation>
        </message>
        <message>
            <source>Rotation at tendon yield</source>
            <translation>Rotation à la plastification des câbles</translation>
        </message>
        <message>
            <source>Rotation of the wall that torsion moves most, at the MCE</source>
            <translation>Rotation du mur le plus déplacé par la torsion, au MCE</translation>
        </message>
        <message>
            <source>Rough terrain</source>
            <translation>Terrain rugueux</translation>
        </message>
        <message>
            <source>Run each record at each factor.</source>
            <translation>Analyser chaque accélérogramme à chaque facteur.</translation>
        </message>
        <message>
            <source>Runs</source>
            <translation>Analyses</translation>
        </message>
        <message>
            <source>Runs and exceedances are counts, so they must be whole numbers.</source>
            <translation>Les colonnes runs et exceedances sont des décomptes : il faut des nombres entiers.</translation>
        </message>
        <message>
            <source>Runs that collapsed or did not converge</source>
            <translation>Analyses avec effondrement ou sans convergence</translation>
        </message>
        <message>
            <source>Runs that did not converge: %1. They count neither as collapses nor as survivals. Try a shorter time step.</source>
            <translation>Analyses sans convergence : %1. Elles ne comptent ni comme effondrements ni comme survies. Essayez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>Runs that did not converge: %1. Try a shorter time step.</source>
            <translation>Analyses sans convergence : %1. Essayez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>Runs, against those that are acceptable</source>
            <translation>Analyses, contre celles qui sont acceptables</translation>
        </message>
        <message>
            <source>Runs: %1. Collapsed: %2. Not converged: %3.</source>
            <translation>Analyses : %1. Effondrements : %2. Sans convergence : %3.</translation>
        </message>
        <message>
            <source>Rupture strain</source>
            <translation>Déform. de rupture</translation>
        </message>
        <message>
            <source>R² of the peaks, each test left out</source>
            <translation>R² des maximums, chaque essai étant omis</translation>
        </message>
        <message>
            <source>S1</source>
            <translation>S1</translation>
        </message>
        <message>
            <source>S1 is not given.</source>
            <translation>S1 n’est pas donné.</translation>
        </message>
        <message>
            <source>SCLT</source>
            <translation>SCLT</translation>
        </message>
        <message>
            <source>SD1</source>
            <translation>SD1</translation>
        </message>
        <message>
            <source>SDS</source>
            <translation>SDS</translation>
        </message>
        <message>
            <source>SI</source>
            <translation>SI</translation>
        </message>
        <message>
            <source>SI units in text, reports and drawings.</source>
            <translation>Unités SI dans le texte, les rapports et les dessins.</translation>
        </message>
        <message>
            <source>Sa</source>
            <translation>Sa</translation>
        </message>
        <message>
            <source>Sa at %1, truncated at %2.</source>
            <translation>Sa à %1, tronquée à %2.</translation>
        </message>
        <message>
            <source>Sa at 5% damping</source>
            <translation>Sa à 5 % d’amortissement</translation>
        </message>
        <message>
            <source>Sa at the MCE</source>
            <translation>Sa au MCE</translation>
        </message>
        <message>
            <source>Sa from SDS and SD1, against the site's</source>
            <translation>Sa selon SDS et SD1, contre celui de l’emplacement</translation>
        </message>
        <message>
            <source>Sa must be in g, from 0.000001 to 20, but it is %1 at %2.</source>
            <translation>Sa doit être en g, de 0,000001 à 20, mais vaut %1 à %2.</translation>
        </message>
        <message>
            <source>Sa reaches %1, which few sites do. If the values are in m/s², head their column “Sa (m/s2)”.</source>
            <translation>Sa atteint %1, ce qui est rare. Si les valeurs sont en m/s², intitulez leur colonne « Sa (m/s2) ».</translation>
        </message>
        <message>
            <source>Sa(T₁)</source>
            <translation>Sa(T₁)</translation>
        </message>
        <message>
            <source>Save the sized walls as a new alternative, beside the present ones.</source>
            <translation>Enregistrer les murs dimensionnés comme nouvelle variante, à côté des murs actuels.</translation>
        </message>
        <message>
            <source>Saved</source>
            <translation>Économie</translation>
        </message>
        <message>
            <source>Scale</source>
            <translation>Échelle</translation>
        </message>
        <message>
            <source>Scale factor</source>
            <translation>Facteur d’échelle</translation>
        </message>
        <message>
            <source>Scale library</source>
            <translation>Étalonner tout</translation>
        </message>
        <message>
            <source>Scaling</source>
            <translation>Étalonnage</translation>
        </message>
        <message>
            <source>Scatter before scaling</source>
            <translation>Dispersion initiale</translation>
        </message>
        <message>
            <source>Scenarios</source>
            <translation>Scénarios</translation>
        </message>
        <message>
            <source>School</source>
            <translation>École</translation>
        </message>
        <message>
            <source>Seating</source>
            <translation>Tassement d’assise</translation>
        </message>
        <message>
            <source>Seating pressure</source>
            <translation>Pression d’assise</translation>
        </message>
        <message>
            <source>Second damped mode</source>
            <translation>Second mode amorti</translation>
        </message>
        <message>
            <source>Second mode</source>
            <translation>Deuxième mode</translation>
        </message>
        <message>
            <source>Section analysis</source>
            <translation>Analyse de section</translation>
        </message>
        <message>
            <source>Seed</source>
            <translation>Germe</translation>
        </message>
        <message>
            <source>Seismic category, the worse of the two</source>
            <translation>Catégorie sismique, la plus défavorable des deux</translation>
        </message>
        <message>
            <source>Seismic design and analysis of post-tensioned CLT rocking walls.</source>
            <translation>Conception et analyse parasismiques de murs berçants post-tendus en bois lamellé-croisé (CLT).</translation>
        </message>
        <message>
            <source>Seismic mass</source>
            <translation>Masse sismique</translation>
        </message>
        <message>
            <source>Seismic mass of floor %1</source>
            <translation>Masse sismique du plancher %1</translation>
        </message>
        <message>
            <source>Seismic mass of the whole floor above this storey. Leave it empty to use the area loads.</source>
            <translation>Masse sismique de tout le plancher au-dessus de cet étage. Laissez vide pour utiliser les charges surfaciques.</translation>
        </message>
        <message>
            <source>Seismic moment</source>
            <translation>Moment sismique</translation>
        </message>
        <message>
            <source>Seismic response coefficient</source>
            <translation>Coefficient de réponse sismique</translation>
        </message>
        <message>
            <source>Seismic weight</source>
            <translation>Poids sismique</translation>
        </message>
        <message>
            <source>Seismic weight, against the model's</source>
            <translation>Poids sismique, contre celui du modèle</translation>
        </message>
        <message>
            <source>Select records</source>
            <translation>Sélectionner</translation>
        </message>
        <message>
            <source>Sentence 4.1.8.11.(12) raises the base shear of wood buildings over four storeys. It does not name CLT. Light-frame walls always take it.</source>
            <translation>Le paragraphe 4.1.8.11. 12) majore le cisaillement à la base des bâtiments en bois de plus de quatre étages. Il ne nomme pas le CLT. Les murs à ossature légère y sont toujours soumis.</translation>
        </message>
        <message>
            <source>Service factor on wind</source>
            <translation>Coefficient de service du vent</translation>
        </message>
        <message>
            <source>Service level</source>
            <translation>Niveau de service</translation>
        </message>
        <message>
            <source>Service load over this one</source>
            <translation>Charge de service sur celle-ci</translation>
        </message>
        <message>
            <source>Service load over this one, with Cg worked out again for IW = 0.75</source>
            <translation>Charge de service sur celle-ci, avec Cg recalculé pour IW = 0,75</translation>
        </message>
        <message>
            <source>Set in equilibrium, %1: horizontal forces</source>
            <translation>Système en équilibre, %1 : forces horizontales</translation>
        </message>
        <message>
            <source>Set in equilibrium, %1: vertical forces</source>
            <translation>Système en équilibre, %1 : forces verticales</translation>
        </message>
        <message>
            <source>Several sheets of the workbook hold such a table. Save the one that you want on its own.</source>
            <translation>Plusieurs feuilles du classeur contiennent un tel tableau. Enregistrez à part celle que vous voulez.</translation>
        </message>
        <message>
            <source>Shake the building with a record.</source>
            <translation>Soumettre le bâtiment à un accélérogramme.</translation>
        </message>
        <message>
            <source>Shake-table tests</source>
            <translation>Essais sur table vibrante</translation>
        </message>
        <message>
            <source>Shape at floor 1</source>
            <translation>Déformée au plancher 1</translation>
        </message>
        <message>
            <source>Share</source>
            <translation>Part</translation>
        </message>
        <message>
            <source>Share of each wall</source>
            <translation>Part de chaque mur</translation>
        </message>
        <message>
            <source>Share of live load</source>
            <translation>Part de surcharge</translation>
        </message>
        <message>
            <source>Share of snow load</source>
            <translation>Part de neige</translation>
        </message>
        <message>
            <source>Share of tendon yield</source>
            <translation>Part de la plastif. du câble</translation>
        </message>
        <message>
            <source>Share of the envelopes</source>
            <translation>Part des enveloppes</translation>
        </message>
        <message>
            <source>Share of the other direction's forces that acts at the same time</source>
            <translation>Part des forces de l’autre direction qui agit en même temps</translation>
        </message>
        <message>
            <source>Share of the panel's strength that the splice at %1 must hold</source>
            <translation>Part de la résistance du panneau que doit reprendre le joint à %1</translation>
        </message>
        <message>
            <source>Share of the panel's strength; the efficiency is an input</source>
            <translation>Part de la résistance du panneau; l’efficacité est une donnée</translation>
        </message>
        <message>
            <source>Share of toe splitting</source>
            <translation>Part du fendage en pointe</translation>
        </message>
        <message>
            <source>Share that bends the panels</source>
            <translation>Part qui fléchit les panneaux</translation>
        </message>
        <message>
            <source>Share the demand among the walls, open each base to its imposed rotation, and find the neutral axis of every panel.</source>
            <translation>Répartir la demande entre les murs, ouvrir chaque base à sa rotation imposée et trouver l’axe neutre de chaque panneau.</translation>
        </message>
        <message>
            <source>Shares of the load, with e = %1, e_a = %2 and r² = Σ s d² = %3: s_torsion = s d (e ± e_a) / r², if positive</source>
            <translation>Parts de la charge, avec e = %1, e_a = %2 et r² = Σ s d² = %3 : s_torsion = s d (e ± e_a) / r², si positif</translation>
        </message>
        <message>
            <source>Shear</source>
            <translation>Cisaillement</translation>
        </message>
        <message>
            <source>Shear at strength</source>
            <translation>Cisaill. à la résistance</translation>
        </message>
        <message>
            <source>Shear at the wall's strength</source>
            <translation>Cisaillement à la résistance du mur</translation>
        </message>
        <message>
            <source>Shear capacity of a wall</source>
            <translation>Résistance au cisaillement d’un mur</translation>
        </message>
        <message>
            <source>Shear envelope at the base</source>
            <translation>Enveloppe de cisaillement à la base</translation>
        </message>
        <message>
            <source>Shear envelope at the roof</source>
            <translation>Enveloppe de cisaillement au toit</translation>
        </message>
        <message>
            <source>Shear in a wall</source>
            <translation>Cisaillement dans un mur</translation>
        </message>
        <message>
            <source>Shear in panel %1, at %2</source>
            <translation>Cisaillement dans le panneau %1, à %2</translation>
        </message>
        <message>
            <source>Shear in the most loaded wall</source>
            <translation>Cisaillement dans le mur le plus chargé</translation>
        </message>
        <message>
            <source>Shear key %1</source>
            <translation>Clé de cisaillement %1</translation>
        </message>
        <message>
            <source>Shear modulus G</source>
            <translation>Module G</translation>
        </message>
        <message>
            <source>Shear resistance of panel %1, at %2</source>
            <translation>Résistance au cisaillement du panneau %1, à %2</translation>
        </message>
        <message>
            <source>Shear rigidity out of plane</source>
            <translation>Rigidité en cisaillement hors plan</translation>
        </message>
        <message>
            <source>Shear strength</source>
            <translation>Rés. en cisaill.</translation>
        </message>
        <message>
            <source>Shear-wave velocity of the top 30 m, for the ground-motion models only. Assumption: 450 m/s.</source>
            <translation>Vitesse des ondes de cisaillement des 30 m supérieurs, pour les modèles de mouvement du sol seulement. Hypothèse : 450 m/s.</translation>
        </message>
        <message>
            <source>Shift the masses in 3D</source>
            <translation>Décaler les masses en 3D</translation>
        </message>
        <message>
            <source>Short-period acceleration</source>
            <translation>Accélération à courte période</translation>
        </message>
        <message>
            <source>Short-period acceleration, from Sa between 0.2 and 5 s</source>
            <translation>Accélération à courte période, d’après Sa entre 0,2 et 5 s</translation>
        </message>
        <message>
            <source>Shortest panel</source>
            <translation>Panneau min.</translation>
        </message>
        <message>
            <source>Shortest period</source>
            <translation>Période min.</translation>
        </message>
        <message>
            <source>Show the version.</source>
            <translation>Afficher la version.</translation>
        </message>
        <message>
            <source>Show this help.</source>
            <translation>Afficher cette aide.</translation>
        </message>
        <message>
            <source>Shrinkage strain</source>
            <translation>Retrait</translation>
        </message>
        <message>
            <source>Side by side. Two or more can be coupled by UFPs.</source>
            <translation>Côte à côte. À partir de deux, ils peuvent être couplés par des UFP.</translation>
        </message>
        <message>
            <source>Sidesway</source>
            <translation>Effondrement latéral</translation>
        </message>
        <message>
            <source>Sidesway ACMR</source>
            <translation>ACMR latérale</translation>
        </message>
        <message>
            <source>Sidesway at</source>
            <translation>Effondrement latéral à</translation>
        </message>
        <message>
            <source>Sidesway collapse</source>
            <translation>Effondrement latéral</translation>
        </message>
        <message>
            <source>Single degree of freedom</source>
            <translation>Un degré de liberté</translation>
        </message>
        <message>
            <source>Site</source>
            <translation>Site</translation>
        </message>
        <message>
            <source>Site designation</source>
            <translation>Désignation de l’emplacement</translation>
        </message>
        <message>
            <source>Site designation XF</source>
            <translation>Emplacement de désignation XF</translation>
        </message>
        <message>
            <source>Size factor, with lengths in mm</source>
            <translation>Coefficient de dimensions, longueurs en mm</translation>
        </message>
        <message>
            <source>Size reduction</source>
            <translation>Réduction de dimension</translation>
        </message>
        <message>
            <source>Sizing leaves it as it is now.</source>
            <translation>Le dimensionnement n’y change rien.</translation>
        </message>
        <message>
            <source>Sizing leaves the number of panels and their length as they are now.</source>
            <translation>Le dimensionnement laisse tels quels le nombre de panneaux et leur longueur.</translation>
        </message>
        <message>
            <source>Slenderness</source>
            <translation>Élancement</translation>
        </message>
        <message>
            <source>Slenderness factor</source>
            <translation>Coefficient d’élancement</translation>
        </message>
        <message>
            <source>Slenderness limit</source>
            <translation>Limite d’élancement</translation>
        </message>
        <message>
            <source>Slip</source>
            <translation>Glissement</translation>
        </message>
        <message>
            <source>Smear the beams up the height, to learn how much of the moment they can draw.</source>
            <translation>Répartir les poutres en continu sur la hauteur, pour connaître la part du moment qu’elles peuvent attirer.</translation>
        </message>
        <message>
            <source>Snow load</source>
            <translation>Neige</translation>
        </message>
        <message>
            <source>Soft bound</source>
            <translation>Borne souple</translation>
        </message>
        <message>
            <source>Soft bound (%1): %2</source>
            <translation>Borne souple (%1) : %2</translation>
        </message>
        <message>
            <source>Softening ratio r₂</source>
            <translation>Adoucissement r₂</translation>
        </message>
        <message>
            <source>Softening strain</source>
            <translation>Déformation d’adoucissement</translation>
        </message>
        <message>
            <source>Soil factor S</source>
            <translation>Paramètre du sol S</translation>
        </message>
        <message>
            <source>Some runs did not come to rest. Their peak drift stands for their residual drift.</source>
            <translation>Certaines analyses n’ont pas atteint le repos. Leur glissement maximal tient lieu de glissement résiduel.</translation>
        </message>
        <message>
            <source>Some walls stop</source>
            <translation>Certains murs s’arrêtent</translation>
        </message>
        <message>
            <source>Source</source>
            <translation>Source</translation>
        </message>
        <message>
            <source>Spacing of the anchors</source>
            <translation>Écart des ancrages</translation>
        </message>
        <message>
            <source>Spectral acceleration at 5% damping, from the hazard source that your code names.</source>
            <translation>Accélération spectrale à 5 % d’amortissement, tirée de la source d’aléa que prescrit votre code.</translation>
        </message>
        <message>
            <source>Spectral acceleration there</source>
            <translation>Accélération spectrale correspondante</translation>
        </message>
        <message>
            <source>Spectral acceleration, by method 1: the site's at T, or its peak if that comes later</source>
            <translation>Accélération spectrale, par la méthode 1 : celle de l’emplacement à T, ou son pic s’il vient après</translation>
        </message>
        <message>
            <source>Spectral acceleration, by method 2</source>
            <translation>Accélération spectrale, par la méthode 2</translation>
        </message>
        <message>
            <source>Spectral acceleration, held beyond %1</source>
            <translation>Accélération spectrale, constante au-delà de %1</translation>
        </message>
        <message>
            <source>Spectral accelerations</source>
            <translation>Accélérations spectrales</translation>
        </message>
        <message>
            <source>Spectral ratio</source>
            <translation>Rapport spectral</translation>
        </message>
        <message>
            <source>Spectral shape factor</source>
            <translation>Facteur de forme</translation>
        </message>
        <message>
            <source>Spectrum</source>
            <translation>Spectre</translation>
        </message>
        <message>
            <source>Spectrum %1</source>
            <translation>Spectre %1</translation>
        </message>
        <message>
            <source>Spectrum type</source>
            <translation>Type de spectre</translation>
        </message>
        <message>
            <source>Splice</source>
            <translation>Joint</translation>
        </message>
        <message>
            <source>Splice efficiency</source>
            <translation>Efficacité du joint</translation>
        </message>
        <message>
            <source>Splice failure</source>
            <translation>Rupture du joint</translation>
        </message>
        <message>
            <source>Splitting strain</source>
            <translation>Déform. de fendage</translation>
        </message>
        <message>
            <source>Spread the base shear over the floors.</source>
            <translation>Répartir le cisaillement à la base entre les planchers.</translation>
        </message>
        <message>
            <source>Spread the base shear over the floors. Jx runs in a line from J at the base to 1 at 0.6 of the height.</source>
            <translation>Répartir le cisaillement à la base entre les planchers. Jx varie linéairement de J à la base à 1 à 0,6 de la hauteur.</translation>
        </message>
        <message>
            <source>Sprinkler drop</source>
            <translation>Descente de gicleur</translation>
        </message>
        <message>
            <source>Sprinkler piping</source>
            <translation>Tuyauterie de gicleurs</translation>
        </message>
        <message>
            <source>Stability and details</source>
            <translation>Stabilité et détails</translation>
        </message>
        <message>
            <source>Stability coefficient</source>
            <translation>Coefficient de stabilité</translation>
        </message>
        <message>
            <source>Stability coefficient of storey %1</source>
            <translation>Coefficient de stabilité de l’étage %1</translation>
        </message>
        <message>
            <source>Stability index</source>
            <translation>Indice de stabilité</translation>
        </message>
        <message>
            <source>Stability index limit</source>
            <translation>Indice de stabilité max.</translation>
        </message>
        <message>
            <source>Stage</source>
            <translation>Étape</translation>
        </message>
        <message>
            <source>Stair</source>
            <translation>Escalier</translation>
        </message>
        <message>
            <source>Stair with no seismic joint</source>
            <translation>Escalier sans joint sismique</translation>
        </message>
        <message>
            <source>Stands at</source>
            <translation>Tient à</translation>
        </message>
        <message>
            <source>Start of the matching range, against 0.2 T₁</source>
            <translation>Début de la plage d’étalonnage, contre 0,2 T₁</translation>
        </message>
        <message>
            <source>Statics</source>
            <translation>Statique</translation>
        </message>
        <message>
            <source>Statics: these walls resist no torsion</source>
            <translation>Statique : ces murs ne reprennent aucune torsion</translation>
        </message>
        <message>
            <source>Statics; the plate's length is an input</source>
            <translation>Statique; la longueur de la plaque est une donnée</translation>
        </message>
        <message>
            <source>Status</source>
            <translation>État</translation>
        </message>
        <message>
            <source>Status: %1</source>
            <translation>État : %1</translation>
        </message>
        <message>
            <source>Step</source>
            <translation>Pas</translation>
        </message>
        <message>
            <source>Step %1: %2</source>
            <translation>Étape %1 : %2</translation>
        </message>
        <message>
            <source>Step 4</source>
            <translation>Étape 4</translation>
        </message>
        <message>
            <source>Step 5</source>
            <translation>Étape 5</translation>
        </message>
        <message>
            <source>Step 7</source>
            <translation>Étape 7</translation>
        </message>
        <message>
            <source>Step 8</source>
            <translation>Étape 8</translation>
        </message>
        <message>
            <source>Steps 2 to 5</source>
            <translation>Étapes 2 à 5</translation>
        </message>
        <message>
            <source>Steps 2 to 6 with the walls' own re-centring ratio</source>
            <translation>Étapes 2 à 6 avec le ratio de recentrage propre aux murs</translation>
        </message>
        <message>
            <source>Stiff bound</source>
            <translation>Borne rigide</translation>
        </message>
        <message>
            <source>Stiff bound (%1): %2</source>
            <translation>Borne rigide (%1) : %2</translation>
        </message>
        <message>
            <source>Stiffen or strengthen the walls, or add more.</source>
            <translation>Rigidifiez ou renforcez les murs, ou ajoutez-en.</translation>
        </message>
        <message>
            <source>Stiffen the walls, or add more.</source>
            <translation>Rigidifiez les murs, ou ajoutez-en.</translation>
        </message>
        <message>
            <source>Stiffness</source>
            <translation>Rigidité</translation>
        </message>
        <message>
            <source>Stiffness Kθ, for a radian</source>
            <translation>Rigidité Kθ, par radian</translation>
        </message>
        <message>
            <source>Stiffness after yield over the elastic stiffness. Assumption: 10%.</source>
            <translation>Rigidité après plastification sur rigidité élastique. Hypothèse : 10 %.</translation>
        </message>
        <message>
            <source>Stiffness after yield over the elastic stiffness. Assumption: usually 1 to 2%.</source>
            <translation>Rigidité après plastification sur rigidité élastique. Hypothèse : habituellement de 1 à 2 %.</translation>
        </message>
        <message>
            <source>Stiffness after yield over the initial stiffness. 0.2 in Zhu 2024 §4.5.</source>
            <translation>Rigidité après plastification sur rigidité initiale. 0,2 dans Zhu 2024 §4.5.</translation>
        </message>
        <message>
            <source>Stiffness degradation α</source>
            <translation>Dégrad. de rigidité α</translation>
        </message>
        <message>
            <source>Stiffness factor</source>
            <translation>Facteur de rigidité</translation>
        </message>
        <message>
            <source>Stiffness of one UFP</source>
            <translation>Rigidité d’une UFP</translation>
        </message>
        <message>
            <source>Stiffness of the coupling</source>
            <translation>Rigidité du couplage</translation>
        </message>
        <message>
            <source>Stop after the static stages, which gives no pass.</source>
            <translation>S’arrêter après les étapes statiques, ce qui ne donne aucune réussite.</translation>
        </message>
        <message>
            <source>Storage rack</source>
            <translation>Palettier</translation>
        </message>
        <message>
            <source>Storey</source>
            <translation>Étage</translation>
        </message>
        <message>
            <source>Storey %1 has %2 of the wall section of the storey below.</source>
            <translation>L’étage %1 a %2 de la section de murs de l’étage inférieur.</translation>
        </message>
        <message>
            <source>Storey %1 has a given mass, so its area loads are not used.</source>
            <translation>L’étage %1 a une masse donnée; ses charges surfaciques ne sont donc pas utilisées.</translation>
        </message>
        <message>
            <source>Storey %1: %2</source>
            <translation>Étage %1 : %2</translation>
        </message>
        <message>
            <source>Storey %2, sheathing</source>
            <translation>Étage %2, revêtement</translation>
        </message>
        <message>
            <source>Storey drift</source>
            <translation>Gliss. d’étage</translation>
        </message>
        <message>
            <source>Storey drift at the corners</source>
            <translation>Gliss. d’étage aux coins</translation>
        </message>
        <message>
            <source>Storey drift at the lower hazard</source>
            <translation>Glissement d’étage à l’aléa réduit</translation>
        </message>
        <message>
            <source>Storey drift in service wind</source>
            <translation>Glissement d’étage au vent de service</translation>
        </message>
        <message>
            <source>Storey drift in the suite, by the code</source>
            <translation>Glissement d’étage dans la série, selon le code</translation>
        </message>
        <message>
            <source>Storey drift limit</source>
            <translation>Gliss. d’étage limite</translation>
        </message>
        <message>
            <source>Storey drift of %1</source>
            <translation>Glissement d’étage de %1</translation>
        </message>
        <message>
            <source>Storey drift under the code's forces</source>
            <translation>Glissement d’étage sous les forces du code</translation>
        </message>
        <message>
            <source>Storey drifts at the centre of mass</source>
            <translation>Glissements d’étage au centre de masse</translation>
        </message>
        <message>
            <source>Storey factors</source>
            <translation>Facteurs d’étage</translation>
        </message>
        <message>
            <source>Storey forces typed in</source>
            <translation>Forces par étage saisies</translation>
        </message>
        <message>
            <source>Storey height over thickness; the limit is an assumption</source>
            <translation>Hauteur d’étage sur épaisseur; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>Storeys</source>
            <translation>Étages</translation>
        </message>
        <message>
            <source>Strain</source>
            <translation>Déformation</translation>
        </message>
        <message>
            <source>Strain from the prestress</source>
            <translation>Déformation due à la précontrainte</translation>
        </message>
        <message>
            <source>Strength</source>
            <translation>Résistance</translation>
        </message>
        <message>
            <source>Strength and drift under the code's forces</source>
            <translation>Résistance et glissement sous les forces du code</translation>
        </message>
        <message>
            <source>Strength degradation β</source>
            <translation>Dégrad. de résistance β</translation>
        </message>
        <message>
            <source>Strength in wind</source>
            <translation>Résistance au vent</translation>
        </message>
        <message>
            <source>Strengthen the walls, or add more.</source>
            <translation>Renforcez les murs ou ajoutez-en.</translation>
        </message>
        <message>
            <source>Strengthen the walls, or stiffen their foundation and upper joints.</source>
            <translation>Renforcez les murs, ou rigidifiez leur fondation et leurs joints supérieurs.</translation>
        </message>
        <message>
            <source>Strengthen the weakest storey, or stiffen the rocking panels that spread the drift.</source>
            <translation>Renforcez l’étage le plus faible, ou rigidifiez les panneaux berçants qui répartissent le glissement.</translation>
        </message>
        <message>
            <source>Stress at the toe then</source>
            <translation>Contrainte en pointe à cet instant</translation>
        </message>
        <message>
            <source>Stripes</source>
            <translation>Bandes</translation>
        </message>
        <message>
            <source>Stroke of a UFP, peak to peak</source>
            <translation>Course d’une UFP, de crête à crête</translation>
        </message>
        <message>
            <source>Subject</source>
            <translation>Objet</translation>
        </message>
        <message>
            <source>Subsoil class</source>
            <translation>Classe de sous-sol</translation>
        </message>
        <message>
            <source>Substitute structure</source>
            <translation>Structure équivalente</translation>
        </message>
        <message>
            <source>Suite</source>
            <translation>Série</translation>
        </message>
        <message>
            <source>Suite, largest</source>
            <translation>Série, maximum</translation>
        </message>
        <message>
            <source>Suite, mean</source>
            <translation>Série, moyenne</translation>
        </message>
        <message>
            <source>Sum</source>
            <translation>Somme</translation>
        </message>
        <message>
            <source>Superior, 0.10</source>
            <translation>Supérieure, 0,10</translation>
        </message>
        <message>
            <source>Suspended ceiling</source>
            <translation>Plafond suspendu</translation>
        </message>
        <message>
            <source>Sustained bearing at the anchors</source>
            <translation>Appui soutenu aux ancrages</translation>
        </message>
        <message>
            <source>Sustained compression</source>
            <translation>Compression soutenue</translation>
        </message>
        <message>
            <source>Sustained compression in panel %1, storey %2</source>
            <translation>Compression soutenue dans le panneau %1, étage %2</translation>
        </message>
        <message>
            <source>Synthetic</source>
            <translation>Synthétique</translation>
        </message>
        <message>
            <source>Synthetic motions serve for early design and teaching. Use real records for a final assessment.</source>
            <translation>Les mouvements synthétiques servent à la conception préliminaire et à l’enseignement. Utilisez de vrais accélérogrammes pour une évaluation finale.</translation>
        </message>
        <message>
            <source>Synthetic seed</source>
            <translation>Germe synthétique</translation>
        </message>
        <message>
            <source>System</source>
            <translation>Système</translation>
        </message>
        <message>
            <source>System for Mv and J</source>
            <translation>Système pour Mv et J</translation>
        </message>
        <message>
            <source>Table 4.1.8.11, interpolated to this spectral ratio</source>
            <translation>Tableau 4.1.8.11, interpolé à ce rapport spectral</translation>
        </message>
        <message>
            <source>Tangent-stiffness damping</source>
            <translation>Amort. sur rigidité tangente</translation>
        </message>
        <message>
            <source>Target</source>
            <translation>Cible</translation>
        </message>
        <message>
            <source>Tendon</source>
            <translation>Câble</translation>
        </message>
        <message>
            <source>Tendon length</source>
            <translation>Long. du câble</translation>
        </message>
        <message>
            <source>Tendon rupture</source>
            <translation>Rupture du câble</translation>
        </message>
        <message>
            <source>Tendon steel</source>
            <translation>Acier des câbles</translation>
        </message>
        <message>
            <source>Tendon strain</source>
            <translation>Déform. du câble</translation>
        </message>
        <message>
            <source>Tendon strain in panel 1</source>
            <translation>Déformation du câble du panneau 1</translation>
        </message>
        <message>
            <source>Tendon strain over yield</source>
            <translation>Déform. câble / plastif.</translation>
        </message>
        <message>
            <source>Tendon yield</source>
            <translation>Plastif. du câble</translation>
        </message>
        <message>
            <source>Tendons</source>
            <translation>Câbles</translation>
        </message>
        <message>
            <source>Tendons in a panel</source>
            <translation>Câbles par panneau</translation>
        </message>
        <message>
            <source>Tensile strength</source>
            <translation>Résistance en traction</translation>
        </message>
        <message>
            <source>Tension</source>
            <translation>Traction</translation>
        </message>
        <message>
            <source>Terrain</source>
            <translation>Terrain</translation>
        </message>
        <message>
            <source>Test</source>
            <translation>Essai</translation>
        </message>
        <message>
            <source>Test data</source>
            <translation>Essais</translation>
        </message>
        <message>
            <source>Test of</source>
            <translation>Essai sur</translation>
        </message>
        <message>
            <source>Text stands among the numbers.</source>
            <translation>Du texte se trouve parmi les nombres.</translation>
        </message>
        <message>
            <source>Text stands among the numbers. Remove it, or head each table with its direction and unit.</source>
            <translation>Du texte se trouve parmi les nombres. Supprimez-le, ou indiquez la direction et l’unité en tête de chaque tableau.</translation>
        </message>
        <message>
            <source>That shared the measured force. UFPs are often tested in pairs.</source>
            <translation>Ceux qui se partageaient la force mesurée. Les UFP sont souvent mises à l’essai par paires.</translation>
        </message>
        <message>
            <source>The %1 periods are thinned to %2, which changes no ordinate by more than %3.</source>
            <translation>Les %1 périodes sont ramenées à %2, ce qui ne change aucune ordonnée de plus de %3.</translation>
        </message>
        <message>
            <source>The 1-in-50-year hourly pressure: 0.45 kPa at Vancouver City Hall, 0.57 kPa in Victoria.</source>
            <translation>La pression horaire de 1 fois en 50 ans : 0,45 kPa à l’hôtel de ville de Vancouver, 0,57 kPa à Victoria.</translation>
        </message>
        <message>
            <source>The 3D view needs OpenGL 3.2, so nothing was exported.</source>
            <translation>La vue 3D exige OpenGL 3.2; rien n’a été exporté.</translation>
        </message>
        <message>
            <source>The CUREE envelope at the storey drifts of step 3</source>
            <translation>L’enveloppe CUREE aux glissements d’étage de l’étape 3</translation>
        </message>
        <message>
            <source>The DXF file is truncated: it has no end mark.</source>
            <translation>Le fichier DXF est tronqué : il n’a pas de marque de fin.</translation>
        </message>
        <message>
            <source>The P-Δ moment over the moment resistance. Assumption: 0.33. Use your code's value.</source>
            <translation>Le moment P-Δ sur le moment résistant. Hypothèse : 0,33. Utilisez la valeur de votre code.</translation>
        </message>
        <message>
            <source>The UFP group at %1 is above the roof, at %2.</source>
            <translation>Le groupe d’UFP à %1 est au-dessus du toit, situé à %2.</translation>
        </message>
        <message>
            <source>The USGS service replied “%1” and gave no values. %2</source>
            <translation>Le service de l’USGS a répondu « %1 » sans donner de valeurs. %2</translation>
        </message>
        <message>
            <source>The amplitude of this stage, reached both ways.</source>
            <translation>L’amplitude de ce palier, atteinte dans les deux sens.</translation>
        </message>
        <message>
            <source>The analyses are in three dimensions, because %1.</source>
            <translation>Les analyses sont en trois dimensions, car %1.</translation>
        </message>
        <message>
            <source>The analysis did not converge, so there is no result. Check the walls for extreme values, or try a shorter time step.</source>
            <translation>L’analyse n’a pas convergé; il n’y a donc pas de résultat. Cherchez des valeurs extrêmes dans les murs ou essayez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>The analysis did not converge. Its numbers end where it stopped, and are not a result.</source>
            <translation>L’analyse n’a pas convergé. Ses valeurs s’arrêtent là où elle s’est interrompue et ne constituent pas un résultat.</translation>
        </message>
        <message>
            <source>The analysis failed: %1</source>
            <translation>L’analyse a échoué : %1</translation>
        </message>
        <message>
            <source>The analysis time step in s; 0.005 by default. For “record”, the file's step.</source>
            <translation>Le pas de temps de l’analyse en s; 0.005 par défaut. Pour « record », le pas du fichier.</translation>
        </message>
        <message>
            <source>The annual loss rests on shaking round or below %1 times the MCE, which the intensities or the hazard curve barely cover. Extend them downwards.</source>
            <translation>La perte annuelle tient aux secousses proches de %1 fois le MCE ou plus faibles, que les intensités ou la courbe d’aléa couvrent à peine. Prolongez-les vers le bas.</translation>
        </message>
        <message>
            <source>The archive could not be packed.</source>
            <translation>L’archive n’a pas pu être créée.</translation>
        </message>
        <message>
            <source>The archive holds a path that leads out of it.</source>
            <translation>L’archive contient un chemin qui en sort.</translation>
        </message>
        <message>
            <source>The archive holds more than the limit of %1 files.</source>
            <translation>L’archive dépasse la limite de %1 fichiers.</translation>
        </message>
        <message>
            <source>The archive holds no project.json.</source>
            <translation>L’archive ne contient pas de project.json.</translation>
        </message>
        <message>
            <source>The archive holds two different files of this name.</source>
            <translation>L’archive contient deux fichiers différents de ce nom.</translation>
        </message>
        <message>
            <source>The archive is damaged or cut short.</source>
            <translation>L’archive est endommagée ou tronquée.</translation>
        </message>
        <message>
            <source>The archive unpacks to more than the limit of %1 MB.</source>
            <translation>Une fois décompressée, l’archive dépasse la limite de %1 Mo.</translation>
        </message>
        <message>
            <source>The archives within archives are too deep or too large. Unpack them first.</source>
            <translation>Les archives imbriquées sont trop profondes ou trop volumineuses. Décompressez-les d’abord.</translation>
        </message>
        <message>
            <source>The axis of a wall. Each check is the worst along any such axis.</source>
            <translation>L’axe d’un mur. Chaque vérification est la plus défavorable selon tous ces axes.</translation>
        </message>
        <message>
            <source>The base of wall type %1 finds no equilibrium at the peak drift of %2. Lower the prestress or the force reduction factor, or thicken the panel.</source>
            <translation>La base du type de mur %1 ne trouve aucun équilibre au glissement maximal de %2. Réduisez la précontrainte ou le facteur de réduction des forces, ou épaississez le panneau.</translation>
        </message>
        <message>
            <source>The base shear comes from the site's design spectrum (§12.8.1.1, method 1), and not from SDS and SD1 (method 2).</source>
            <translation>Le cisaillement à la base vient du spectre de calcul de l’emplacement (§12.8.1.1, méthode 1), et non de SDS et SD1 (méthode 2).</translation>
        </message>
        <message>
            <source>The baseline drifts, so the peak velocity and the spectrum at long periods are not to be trusted.</source>
            <translation>La ligne de base dérive; la vitesse maximale et le spectre aux longues périodes ne sont donc pas fiables.</translation>
        </message>
        <message>
            <source>The beam analogy has no seating, softening toe or flexible floor connection. Remove them, or else the analogy.</source>
            <translation>L’analogie de la poutre n’a ni tassement d’assise, ni pointe adoucissante, ni assemblage souple au plancher. Retirez-les, ou retirez l’analogie.</translation>
        </message>
        <message>
            <source>The beam analogy is for a panel of one thickness that ends at its top floor.</source>
            <translation>L’analogie de la poutre vise un panneau d’épaisseur constante qui s’arrête à son dernier plancher.</translation>
        </message>
        <message>
            <source>The beam analogy is for a plain panel. Remove it, or else the dissipators, foundation, columns and upper joints.</source>
            <translation>L’analogie de la poutre vise un panneau simple. Retirez-la, ou bien retirez les dissipateurs, la fondation, les poteaux et les joints supérieurs.</translation>
        </message>
        <message>
            <source>The beam analogy takes at most %1 tendons in a panel.</source>
            <translation>L’analogie de la poutre accepte au plus %1 câbles par panneau.</translation>
        </message>
        <message>
            <source>The beams are too soft to draw this share. Stiffen them, or lower the coupling ratio.</source>
            <translation>Les poutres sont trop souples pour attirer cette part. Rigidifiez-les ou réduisez le degré de couplage.</translation>
        </message>
        <message>
            <source>The behaviour factor, for the design spectrum of Eurocode 8.</source>
            <translation>Le coefficient de comportement, pour le spectre de calcul de l’Eurocode 8.</translation>
        </message>
        <message>
            <source>The bins add up to a probability of %1, not the stated %2. Rows may be missing.</source>
            <translation>Les classes totalisent une probabilité de %1, et non la valeur déclarée de %2. Il manque peut-être des lignes.</translation>
        </message>
        <message>
            <source>The building</source>
            <translation>Le bâtiment</translation>
        </message>
        <message>
            <source>The building code's static force and the wind, with their checks.</source>
            <translation>La force statique du code et le vent, avec leurs vérifications.</translation>
        </message>
        <message>
            <source>The building does not come to rest after the record, so there is no residual drift.</source>
            <translation>Le bâtiment ne revient pas au repos après l’accélérogramme; le glissement résiduel n’est donc pas défini.</translation>
        </message>
        <message>
            <source>The building has %1 storeys only.</source>
            <translation>Le bâtiment n’a que %1 étages.</translation>
        </message>
        <message>
            <source>The centre of mass lies beyond the floor.</source>
            <translation>Le centre de masse est hors du plancher.</translation>
        </message>
        <message>
            <source>The change for each kJ dissipated (Aloisio et al. 2023 Eq. 19 to 22). Identify it from tests.</source>
            <translation>La variation par kJ dissipé (Aloisio et al. 2023 éq. 19 à 22). Déterminez-la par des essais.</translation>
        </message>
        <message>
            <source>The chapter of connection forces</source>
            <translation>Le chapitre des efforts d’assemblage</translation>
        </message>
        <message>
            <source>The chart does not show an up-to-date result, so it was not exported.</source>
            <translation>Le graphique ne montre pas un résultat à jour; il n’a donc pas été exporté.</translation>
        </message>
        <message>
            <source>The clear span of the coupling beams.</source>
            <translation>La portée libre des poutres de couplage.</translation>
        </message>
        <message>
            <source>The code asks for a dynamic analysis. Judge the suite by 4.1.8.21 and 22.</source>
            <translation>Le code exige une analyse dynamique. Jugez la série selon 4.1.8.21 et 22.</translation>
        </message>
        <message>
            <source>The code asks for a wind tunnel. Type in its storey forces.</source>
            <translation>Le code exige un essai en soufflerie. Saisissez ses forces par étage.</translation>
        </message>
        <message>
            <source>The code does not allow its static method here, so these walls come with the suite judged by its nonlinear rules.</source>
            <translation>Le code ne permet pas ici sa méthode statique : avec ces murs, la série est donc jugée selon ses règles non linéaires.</translation>
        </message>
        <message>
            <source>The code's formula in the height alone gives the period, and no model does.</source>
            <translation>La formule du code, fonction de la seule hauteur, donne la période, et non un modèle.</translation>
        </message>
        <message>
            <source>The code's rules for the suite</source>
            <translation>Règles du code pour la série</translation>
        </message>
        <message>
            <source>The code's rules for the suite ask for it. Turn on “Three dimensions”.</source>
            <translation>Les règles du code pour la série l’exigent. Activez « Trois dimensions ».</translation>
        </message>
        <message>
            <source>The column “%1” is left out. %2</source>
            <translation>La colonne « %1 » est omise. %2</translation>
        </message>
        <message>
            <source>The comma in %1 could mark decimals or thousands. Use a point, or leave it out.</source>
            <translation>La virgule de %1 pourrait marquer les décimales ou les milliers. Utilisez un point ou omettez-la.</translation>
        </message>
        <message>
            <source>The component's</source>
            <translation>Du composant</translation>
        </message>
        <message>
            <source>The conditional targets meet the level's spectrum at the first period, and need a scenario for each source (Baker 2011).</source>
            <translation>Les cibles conditionnelles rejoignent le spectre du niveau à la première période et exigent un scénario par source (Baker 2011).</translation>
        </message>
        <message>
            <source>The contents are assumed: FEMA P-58's median quantities for each storey's use, with unanchored equipment and stairs that have no seismic joint.</source>
            <translation>Le contenu est supposé : les quantités médianes de FEMA P-58 pour l’usage de chaque étage, avec des équipements non ancrés et des escaliers sans joint sismique.</translation>
        </message>
        <message>
            <source>The contents are taken as those of apartments.</source>
            <translation>Le contenu est supposé être celui d’appartements.</translation>
        </message>
        <message>
            <source>The continuous medium method is for coupled piers that reach the roof. The analyses still run.</source>
            <translation>La méthode du milieu continu vise des trumeaux couplés qui atteignent le toit. Les analyses s’exécutent quand même.</translation>
        </message>
        <message>
            <source>The corner periods must rise, but are %1, %2 and %3.</source>
            <translation>Les périodes de coin doivent croître, mais valent %1, %2 et %3.</translation>
        </message>
        <message>
            <source>The correlation of Baker and Jayaram 2008 ends at a period of 10 s.</source>
            <translation>La corrélation de Baker et Jayaram 2008 s’arrête à une période de 10 s.</translation>
        </message>
        <message>
            <source>The curve for %1 has %2 intensities but %3 rates.</source>
            <translation>La courbe de %1 a %2 intensités, mais %3 taux.</translation>
        </message>
        <message>
            <source>The curve for %1 has a negative value.</source>
            <translation>La courbe de %1 a une valeur négative.</translation>
        </message>
        <message>
            <source>The curve for %1 has more than %2 points.</source>
            <translation>La courbe de %1 a plus de %2 points.</translation>
        </message>
        <message>
            <source>The curve for %1 is left out: fewer than two of its points have a probability between 0 and 1.</source>
            <translation>La courbe de %1 est écartée : moins de deux de ses points ont une probabilité entre 0 et 1.</translation>
        </message>
        <message>
            <source>The curve for %1 must fall as the intensity rises, but it does not at %2.</source>
            <translation>La courbe de %1 doit décroître quand l’intensité augmente, ce qui n’est pas le cas à %2.</translation>
        </message>
        <message>
            <source>The curves are for a Vs30 of %1.</source>
            <translation>Les courbes visent un Vs30 de %1.</translation>
        </message>
        <message>
            <source>The damping ratio is met at two modes, usually 1 and 3.</source>
            <translation>Le taux d’amortissement est atteint à deux modes, habituellement 1 et 3.</translation>
        </message>
        <message>
            <source>The damping ratio of a Eurocode 8 spectrum; 0.05 by default.</source>
            <translation>Le taux d’amortissement d’un spectre de l’Eurocode 8; 0.05 par défaut.</translation>
        </message>
        <message>
            <source>The data are perfectly separated: no run reached the limit below %1, and none stood above %2. That does not fix the scatter. Add intensities near there.</source>
            <translation>Les données sont parfaitement séparées : aucune analyse n’a atteint la limite sous %1, et aucune n’a tenu au-delà de %2. Cela ne fixe pas la dispersion. Ajoutez des intensités voisines.</translation>
        </message>
        <message>
            <source>The demand of column %1 stands twice.</source>
            <translation>La sollicitation de la colonne %1 figure deux fois.</translation>
        </message>
        <message>
            <source>The demands are for one direction only, so the loss is too low.</source>
            <translation>Les demandes ne portent que sur une direction; la perte est donc trop faible.</translation>
        </message>
        <message>
            <source>The demands hold no residual drift, so the building is never found irreparable.</source>
            <translation>Les demandes ne contiennent aucun glissement résiduel; le bâtiment n’est donc jamais jugé irréparable.</translation>
        </message>
        <message>
            <source>The demands reach level %1, but the building has %2 storeys.</source>
            <translation>Les demandes atteignent le niveau %1, mais le bâtiment a %2 étages.</translation>
        </message>
        <message>
            <source>The demands' limits of truncation are not applied.</source>
            <translation>Les bornes de troncature des sollicitations ne sont pas appliquées.</translation>
        </message>
        <message>
            <source>The depth of the pockets that hold the plates, where the gap alone is too narrow for them.</source>
            <translation>La profondeur des encoches qui logent les plaques, lorsque le jeu seul est trop étroit.</translation>
        </message>
        <message>
            <source>The design and its checks.</source>
            <translation>La conception et ses vérifications.</translation>
        </message>
        <message>
            <source>The design checks pass. The verdict also needs the suite and the collapse margin: run “verdict”.</source>
            <translation>Les vérifications du calcul sont satisfaites. Le verdict exige aussi la série et la marge d’effondrement : lancez « verdict ».</translation>
        </message>
        <message>
            <source>The design spectrum, or one of the site's other levels.</source>
            <translation>Le spectre de calcul, ou l’un des autres niveaux du site.</translation>
        </message>
        <message>
            <source>The deviation of ln Sa among synthetic motions, before each is scaled to the target. Assumption: 0.6, about that of Boore et al. 2014.</source>
            <translation>L’écart-type de ln Sa entre les mouvements synthétiques, avant leur étalonnage sur la cible. Hypothèse : 0,6, environ celui de Boore et al. 2014.</translation>
        </message>
        <message>
            <source>The direction is x or y.</source>
            <translation>La direction est x ou y.</translation>
        </message>
        <message>
            <source>The direction of %1 must be 1 or 2.</source>
            <translation>La direction de %1 doit être 1 ou 2.</translation>
        </message>
        <message>
            <source>The direction to analyse; x by default.</source>
            <translation>La direction à analyser; x par défaut.</translation>
        </message>
        <message>
            <source>The directional procedure, on the windward and leeward walls.</source>
            <translation>La méthode directionnelle, sur les murs au vent et sous le vent.</translation>
        </message>
        <message>
            <source>The disaggregation gives no plausible mean magnitude and distance.</source>
            <translation>La désagrégation ne donne pas de magnitude et de distance moyennes plausibles.</translation>
        </message>
        <message>
            <source>The displacement reads %1 before any load. That is taken as a zero offset, and removed.</source>
            <translation>Le déplacement indique %1 avant toute charge. Cette valeur est prise comme un décalage du zéro, et retirée.</translation>
        </message>
        <message>
            <source>The drawing does not state its unit. Give it with --drawing-unit.</source>
            <translation>Le dessin n’indique pas son unité. Donnez-la avec --drawing-unit.</translation>
        </message>
        <message>
            <source>The drawing has more than the limit of %1 lines. Export the structural layers alone.</source>
            <translation>Le dessin dépasse la limite de %1 lignes. Exportez seulement les calques de structure.</translation>
        </message>
        <message>
            <source>The drawing has no visible lines in its model space.</source>
            <translation>Le dessin n’a aucune ligne visible dans son espace objet.</translation>
        </message>
        <message>
            <source>The drawing is %1 across, which is unlike a building. If its unit is wrong, give --drawing-unit.</source>
            <translation>Le dessin mesure %1, ce qui est inhabituel pour un bâtiment. Si son unité est fausse, donnez --drawing-unit.</translation>
        </message>
        <message>
            <source>The drawing to write.</source>
            <translation>Le dessin à écrire.</translation>
        </message>
        <message>
            <source>The dynamic procedure, because the building is below 1 Hz, or above 60 m or four times its least width.</source>
            <translation>La méthode dynamique, car le bâtiment est sous 1 Hz, ou dépasse 60 m ou quatre fois sa plus petite largeur.</translation>
        </message>
        <message>
            <source>The effective period, %1, is below the elastic period of %2: these walls are too flexible for this drift.</source>
            <translation>La période effective, %1, est inférieure à la période élastique de %2 : ces murs sont trop flexibles pour ce glissement.</translation>
        </message>
        <message>
            <source>The elastic model, with 5% offsets</source>
            <translation>Le modèle élastique, avec des excentricités de 5 %</translation>
        </message>
        <message>
            <source>The elastic model, with P-Δ and accidental torsion, under the forces for the period that deflections may use.</source>
            <translation>Le modèle élastique, avec P-Δ et torsion accidentelle, sous les forces de la période permise pour les flèches.</translation>
        </message>
        <message>
            <source>The energy balance is out by %1. Use a shorter time step.</source>
            <translation>Le bilan d’énergie présente un écart de %1. Utilisez un pas de temps plus court.</translation>
        </message>
        <message>
            <source>The engineer gives the force on each floor.</source>
            <translation>L’ingénieur donne la force sur chaque plancher.</translation>
        </message>
        <message>
            <source>The engineer's input</source>
            <translation>Donnée de l’ingénieur</translation>
        </message>
        <message>
            <source>The exposure category upwind of the building.</source>
            <translation>La catégorie d’exposition en amont du bâtiment.</translation>
        </message>
        <message>
            <source>The factor must be within ±1000.</source>
            <translation>Le facteur doit rester dans ±1000.</translation>
        </message>
        <message>
            <source>The factor on the record.</source>
            <translation>Le facteur appliqué à l’accélérogramme.</translation>
        </message>
        <message>
            <source>The factored overturning moment on the whole building, from your code. Every method checks it. At 0, wind is listed as not checked.</source>
            <translation>Le moment de renversement pondéré sur tout le bâtiment, selon votre code. Chaque méthode le vérifie. À 0, le vent est déclaré non vérifié.</translation>
        </message>
        <message>
            <source>The factors on the records. Without it, the project's stripes.</source>
            <translation>Les facteurs appliqués aux accélérogrammes. À défaut, les bandes du projet.</translation>
        </message>
        <message>
            <source>The field “%1” is unknown and has no effect.</source>
            <translation>Le champ « %1 » est inconnu et sans effet.</translation>
        </message>
        <message>
            <source>The field “%1” is unknown and has no effect. Did you mean “%2”?</source>
            <translation>Le champ « %1 » est inconnu et sans effet. Vouliez-vous dire « %2 »?</translation>
        </message>
        <message>
            <source>The file does not give its time step, which is needed.</source>
            <translation>Le fichier ne donne pas son pas de temps, qui est requis.</translation>
        </message>
        <message>
            <source>The file does not give its units of acceleration, which are needed.</source>
            <translation>Le fichier ne donne pas ses unités d’accélération, qui sont requises.</translation>
        </message>
        <message>
            <source>The file does not say that it holds acceleration.</source>
            <translation>Le fichier n’indique pas qu’il contient des accélérations.</translation>
        </message>
        <message>
            <source>The file does not say which of its channels is vertical, so this one is taken as horizontal. Head the columns, such as “NS”, “EW” and “UD”.</source>
            <translation>Le fichier n’indique pas lequel de ses canaux est vertical; celui-ci est donc pris comme horizontal. Intitulez les colonnes, par exemple « NS », « EO » et « Verticale ».</translation>
        </message>
        <message>
            <source>The file gives neither its time step nor its units of acceleration. Both are needed.</source>
            <translation>Le fichier ne donne ni son pas de temps ni ses unités d’accélération. Les deux sont requis.</translation>
        </message>
        <message>
            <source>The file gives no depth; in-slab events are put at %1 km.</source>
            <translation>Le fichier ne donne aucune profondeur; les séismes intraplaques sont placés à %1 km.</translation>
        </message>
        <message>
            <source>The file gives no investigation_time, so its probabilities cannot be turned into annual rates. Keep OpenQuake's first line.</source>
            <translation>Le fichier ne donne pas investigation_time; ses probabilités ne peuvent donc pas être converties en taux annuels. Conservez la première ligne d’OpenQuake.</translation>
        </message>
        <message>
            <source>The file gives no investigation_time, so the annual rates are not known.</source>
            <translation>Le fichier ne donne pas investigation_time; les taux annuels sont donc inconnus.</translation>
        </message>
        <message>
            <source>The file gives no known source type; it is taken as crustal.</source>
            <translation>Le fichier ne donne aucun type de source connu; la source est prise comme crustale.</translation>
        </message>
        <message>
            <source>The file gives two different time steps.</source>
            <translation>Le fichier donne deux pas de temps différents.</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 channels.</source>
            <translation>Le fichier dépasse la limite de %1 canaux.</translation>
        </message>
        <message>
            <source>The file has several realizations but not their weights. Keep OpenQuake's first line, or export the mean.</source>
            <translation>Le fichier contient plusieurs réalisations, mais pas leurs poids. Conservez la première ligne d’OpenQuake ou exportez la moyenne.</translation>
        </message>
        <message>
            <source>The file holds %1 disaggregations; the nearest to 2% in 50 years and 1 s is used. For another, delete the rows of the rest.</source>
            <translation>Le fichier contient %1 désagrégations; la plus proche de 2 % en 50 ans et de 1 s est utilisée. Pour en choisir une autre, supprimez les lignes des autres.</translation>
        </message>
        <message>
            <source>The file holds no storey drift (PID), which the time out of use needs.</source>
            <translation>Le fichier ne contient aucun glissement d’étage (PID), qu’exige la durée hors service.</translation>
        </message>
        <message>
            <source>The file holds no usable hazard. %1</source>
            <translation>Le fichier ne contient aucun aléa utilisable. %1</translation>
        </message>
        <message>
            <source>The file holds times, but no accelerations.</source>
            <translation>Le fichier contient des temps, mais aucune accélération.</translation>
        </message>
        <message>
            <source>The file holds “%1”, which need not be the mean hazard.</source>
            <translation>Le fichier contient « %1 », qui n’est pas forcément l’aléa moyen.</translation>
        </message>
        <message>
            <source>The file is cut off inside its last number.</source>
            <translation>Le fichier est tronqué au milieu de son dernier nombre.</translation>
        </message>
        <message>
            <source>The file is damaged or encrypted in its archive.</source>
            <translation>Le fichier est endommagé ou chiffré dans son archive.</translation>
        </message>
        <message>
            <source>The file is empty.</source>
            <translation>Le fichier est vide.</translation>
        </message>
        <message>
            <source>The file is larger than the limit of %1 MB.</source>
            <translation>Le fichier dépasse la limite de %1 Mo.</translation>
        </message>
        <message>
            <source>The file is truncated in the middle of its last number.</source>
            <translation>Le fichier est tronqué au milieu de son dernier nombre.</translation>
        </message>
        <message>
            <source>The file is truncated, or its header is incomplete.</source>
            <translation>Le fichier est tronqué, ou son en-tête est incomplet.</translation>
        </message>
        <message>
            <source>The file is truncated: its last row is incomplete.</source>
            <translation>Le fichier est tronqué : sa dernière ligne est incomplète.</translation>
        </message>
        <message>
            <source>The file is truncated: the channel has no end.</source>
            <translation>Le fichier est tronqué : le canal n’a pas de fin.</translation>
        </message>
        <message>
            <source>The file is truncated: the header announces %1 values, but there are %2.</source>
            <translation>Le fichier est tronqué : l’en-tête annonce %1 valeurs, mais il y en a %2.</translation>
        </message>
        <message>
            <source>The file mixes several types of source; their mean is taken as crustal, and may be like none of them. Export TRT_Mag_Dist to keep them apart.</source>
            <translation>Le fichier mêle plusieurs types de sources; leur moyenne est prise comme crustale et peut ne ressembler à aucune. Exportez TRT_Mag_Dist pour les distinguer.</translation>
        </message>
        <message>
            <source>The file must hold one JSON object.</source>
            <translation>Le fichier doit contenir un seul objet JSON.</translation>
        </message>
        <message>
            <source>The file names no intensity measure. Keep OpenQuake's first line.</source>
            <translation>Le fichier n’indique aucune mesure d’intensité. Conservez la première ligne d’OpenQuake.</translation>
        </message>
        <message>
            <source>The file needs one column of displacement and one of force. Where it has more, their headings must tell them apart.</source>
            <translation>Le fichier doit avoir une colonne de déplacement et une de force. S’il en a plus, leurs en-têtes doivent les distinguer.</translation>
        </message>
        <message>
            <source>The file needs three columns: time, ground acceleration and base rotation.</source>
            <translation>Le fichier doit avoir trois colonnes : temps, accélération du sol et rotation à la base.</translation>
        </message>
        <message>
            <source>The file states a time step of %1 s, not the %2 s that was given.</source>
            <translation>Le fichier indique un pas de temps de %1 s, et non celui de %2 s qui a été donné.</translation>
        </message>
        <message>
            <source>The file states its own units, which are not those that were given.</source>
            <translation>Le fichier indique ses propres unités, qui ne sont pas celles qui ont été données.</translation>
        </message>
        <message>
            <source>The file to write.</source>
            <translation>Le fichier à écrire.</translation>
        </message>
        <message>
            <source>The file's distances are used as they are, although the built-in models measure to the rupture's surface projection (crustal) and to the hypocentre (in-slab).</source>
            <translation>Les distances du fichier sont utilisées telles quelles, bien que les modèles intégrés les mesurent à la projection en surface de la rupture (crustal) et à l’hypocentre (intraplaque).</translation>
        </message>
        <message>
            <source>The file's name is in an old code page. Rename it, or give the archive that it came in.</source>
            <translation>Le nom du fichier est dans une ancienne page de codes. Renommez-le, ou donnez l’archive dont il provient.</translation>
        </message>
        <message>
            <source>The files name no place, and are taken to be for the same one.</source>
            <translation>Les fichiers ne nomment aucun lieu et sont pris comme décrivant le même.</translation>
        </message>
        <message>
            <source>The first cell must name the component.</source>
            <translation>La première cellule doit nommer le composant.</translation>
        </message>
        <message>
            <source>The first modes, at rest and with each spring at its secant stiffness</source>
            <translation>Les premiers modes, au repos et avec chaque ressort à sa rigidité sécante</translation>
        </message>
        <message>
            <source>The fitted law misses the measured energy by more than a tenth. It may not suit this test.</source>
            <translation>La loi ajustée s’écarte de plus d’un dixième de l’énergie mesurée. Elle pourrait ne pas convenir à cet essai.</translation>
        </message>
        <message>
            <source>The fitted values do not suit this project. %1</source>
            <translation>Les valeurs ajustées ne conviennent pas à ce projet. %1</translation>
        </message>
        <message>
            <source>The force on a plate's connection, over its nominal yield force. Assumption: 1.85. Use tests of your plates.</source>
            <translation>L’effort sur l’assemblage d’une plaque, sur sa force nominale de plastification. Hypothèse : 1,85. Utilisez des essais de vos plaques.</translation>
        </message>
        <message>
            <source>The force on the connection of a fuse, link or hold-down, over its nominal yield force. Assumption: 1.5.</source>
            <translation>L’effort sur l’assemblage d’un fusible, d’un lien ou d’un ancrage de retenue, sur sa force nominale de plastification. Hypothèse : 1,5.</translation>
        </message>
        <message>
            <source>The forces are for one wall, and the worst where there are several. It is pushed both ways along its axis, to a roof drift of %1, and φ° is %2. The higher modes include a factor of %3 for torsion.</source>
            <translation>Les efforts sont ceux d’un seul mur, le plus chargé s’il y en a plusieurs. Il est poussé dans les deux sens selon son axe, jusqu’à un glissement au toit de %1, et φ° vaut %2. Les modes supérieurs comprennent un facteur de %3 pour la torsion.</translation>
        </message>
        <message>
            <source>The forces of a set in equilibrium act together. An envelope gives the largest size of each force by itself, so its forces do not balance. Both are at overstrength at the MCE, with the worse of the initial and the final prestress.</source>
            <translation>Les forces d’un système en équilibre agissent ensemble. Une enveloppe donne le maximum de chaque force prise seule : ses forces ne s’équilibrent donc pas. Les deux sont en sur-résistance au MCE, avec la plus défavorable des précontraintes initiale et finale.</translation>
        </message>
        <message>
            <source>The forces on the foundations, connections and diaphragms.</source>
            <translation>Les efforts sur les fondations, les assemblages et les diaphragmes.</translation>
        </message>
        <message>
            <source>The format version must be a whole number, from 1.</source>
            <translation>La version du format doit être un nombre entier, à partir de 1.</translation>
        </message>
        <message>
            <source>The frequency or the damping reached its bound. From there on, the response rests on that bound and not on the tests.</source>
            <translation>La fréquence ou l’amortissement a atteint sa borne. Dès lors, la réponse repose sur cette borne et non sur les essais.</translation>
        </message>
        <message>
            <source>The full model, in the worst load case</source>
            <translation>Le modèle complet, dans le cas de charge le plus défavorable</translation>
        </message>
        <message>
            <source>The further strain over which a crushed strip falls to its residual strength. At 0 it falls at once.</source>
            <translation>La déformation supplémentaire sur laquelle une bande écrasée tombe à sa résistance résiduelle. À 0, elle y tombe d’un coup.</translation>
        </message>
        <message>
            <source>The fuse at %1 is outside the panel, whose edges are at ±%2.</source>
            <translation>Le fusible à %1 est hors du panneau, dont les rives sont à ±%2.</translation>
        </message>
        <message>
            <source>The hazard curve for %1 does not reach a return period of %2 years.</source>
            <translation>La courbe d’aléa de %1 n’atteint pas une période de retour de %2 ans.</translation>
        </message>
        <message>
            <source>The hazard curve starts at %1 times the MCE, where collapse is already likely, so the annual rate is too low.</source>
            <translation>La courbe d’aléa commence à %1 fois le MCE, où l’effondrement est déjà probable; le taux annuel est donc trop faible.</translation>
        </message>
        <message>
            <source>The hazard model has stable regions, but the built-in crustal model is for active ones. Consider giving the scenario a table.</source>
            <translation>Le modèle d’aléa comporte des régions stables, mais le modèle crustal intégré vise les régions actives. Envisagez de fournir un tableau pour le scénario.</translation>
        </message>
        <message>
            <source>The header gives two different units.</source>
            <translation>L’en-tête donne deux unités différentes.</translation>
        </message>
        <message>
            <source>The header must give a number of values from 2 to %1.</source>
            <translation>L’en-tête doit donner un nombre de valeurs de 2 à %1.</translation>
        </message>
        <message>
            <source>The header names %1 channels, but the row has %2 numbers.</source>
            <translation>L’en-tête nomme %1 canaux, mais la ligne a %2 nombres.</translation>
        </message>
        <message>
            <source>The heading needs two or more annual probabilities.</source>
            <translation>L’en-tête doit contenir au moins deux probabilités annuelles.</translation>
        </message>
        <message>
            <source>The heading stands again here, and no times tell whether the record goes on or another starts.</source>
            <translation>L’en-tête revient ici, et aucun temps n’indique si l’accélérogramme se poursuit ou si un autre commence.</translation>
        </message>
        <message>
            <source>The heading “%1” does not fit an OpenQuake curve, spectrum or map.</source>
            <translation>L’en-tête « %1 » ne correspond ni à une courbe, ni à un spectre, ni à une carte d’OpenQuake.</translation>
        </message>
        <message>
            <source>The heading “%1” names other units than those given.</source>
            <translation>L’en-tête « %1 » nomme d’autres unités que celles indiquées.</translation>
        </message>
        <message>
            <source>The headings do not name the units of displacement and force. Give them, such as “mm,kN”.</source>
            <translation>Les en-têtes ne nomment pas les unités de déplacement et de force. Donnez-les, par exemple « mm,kN ».</translation>
        </message>
        <message>
            <source>The heel may lift in wind, but the walls must not rock. So the design moment is at least the wind's.</source>
            <translation>Le talon peut se soulever sous le vent, mais les murs ne doivent pas bercer. Le moment de calcul vaut donc au moins celui du vent.</translation>
        </message>
        <message>
            <source>The height over which the toe shortens. Empty means twice the thickness (Zhu 2024 §4.5).</source>
            <translation>La hauteur sur laquelle la pointe se raccourcit. Si vide : deux fois l’épaisseur (Zhu 2024 §4.5).</translation>
        </message>
        <message>
            <source>The highest Sa(T₁) to run. Where empty: six times the design spectrum.</source>
            <translation>Le plus grand Sa(T₁) à analyser. Si vide : six fois le spectre de calcul.</translation>
        </message>
        <message>
            <source>The hold-downs must lie within half a pier's length of its ends.</source>
            <translation>Les ancrages de retenue doivent être à moins d’une demi-longueur de trumeau de ses extrémités.</translation>
        </message>
        <message>
            <source>The identification</source>
            <translation>L’identification</translation>
        </message>
        <message>
            <source>The intensities of the hazard curves are read as g.</source>
            <translation>Les intensités des courbes d’aléa sont lues en g.</translation>
        </message>
        <message>
            <source>The intensity must be above zero.</source>
            <translation>L’intensité doit être supérieure à zéro.</translation>
        </message>
        <message>
            <source>The inventory has %1 blocks; the limit is %2.</source>
            <translation>L’inventaire compte %1 blocs; la limite est de %2.</translation>
        </message>
        <message>
            <source>The inventory is empty.</source>
            <translation>L’inventaire est vide.</translation>
        </message>
        <message>
            <source>The joint takes the fuses of the base, but the base has none.</source>
            <translation>Le joint reprend les fusibles de la base, mais la base n’en a pas.</translation>
        </message>
        <message>
            <source>The larger drift at the floor's two edges over their mean. Above 1.7, NBCC 2020 Article 4.1.8.11 counts a building as torsionally sensitive.</source>
            <translation>Le plus grand des glissements aux deux rives du plancher, sur leur moyenne. Au-delà de 1,7, l’article 4.1.8.11 du CNB 2020 considère un bâtiment comme sensible à la torsion.</translation>
        </message>
        <message>
            <source>The last storey that the wall reaches, counted from 1. 0 stands for the roof.</source>
            <translation>Le dernier étage que le mur atteint, compté à partir de 1. 0 désigne le toit.</translation>
        </message>
        <message>
            <source>The layers hold %1 lines, but the drawing has %2.</source>
            <translation>Les calques contiennent %1 lignes, mais le dessin en a %2.</translation>
        </message>
        <message>
            <source>The layup</source>
            <translation>La composition</translation>
        </message>
        <message>
            <source>The length of the plan</source>
            <translation>La longueur du plan</translation>
        </message>
        <message>
            <source>The library has no horizontal record that passes the filters. Import records, or use a synthetic suite.</source>
            <translation>Aucun accélérogramme horizontal de la bibliothèque ne passe les filtres. Importez-en ou utilisez une série synthétique.</translation>
        </message>
        <message>
            <source>The light-frame walls count towards the moment, but not in the damping or the re-centring ratio.</source>
            <translation>Les murs à ossature légère comptent dans le moment, mais ni dans l’amortissement ni dans le taux de recentrage.</translation>
        </message>
        <message>
            <source>The likelihood has no clear summit, so no curve fits. Add records or intensities.</source>
            <translation>La vraisemblance n’a pas de maximum net; aucune courbe ne s’ajuste. Ajoutez des accélérogrammes ou des intensités.</translation>
        </message>
        <message>
            <source>The limit is %1 tests.</source>
            <translation>La limite est de %1 essais.</translation>
        </message>
        <message>
            <source>The limit is an assumption</source>
            <translation>La limite est une hypothèse</translation>
        </message>
        <message>
            <source>The limit was reached at one intensity only, %1, which says nothing of the scatter. Add records or higher intensities.</source>
            <translation>La limite n’a été atteinte qu’à une intensité, %1, ce qui ne dit rien de la dispersion. Ajoutez des accélérogrammes ou des intensités plus fortes.</translation>
        </message>
        <message>
            <source>The link is longer than its opening of %1.</source>
            <translation>Le lien ductile est plus long que sa baie de %1.</translation>
        </message>
        <message>
            <source>The link's rotation is the beam's offset over this length.</source>
            <translation>La rotation du lien ductile est le décalage de la poutre divisé par cette longueur.</translation>
        </message>
        <message>
            <source>The links, equal at every floor, carry the coupling ratio's share of the moment.</source>
            <translation>Les liens ductiles, identiques à chaque plancher, reprennent la part du moment que fixe le degré de couplage.</translation>
        </message>
        <message>
            <source>The load cases, each both ways: the full load; 75% offset by 15% of the width; 75% along both axes; and 56% along both, offset by 15%.</source>
            <translation>Les cas de charge, chacun dans les deux sens : la pleine charge; 75 % excentrée de 15 % de la largeur; 75 % selon les deux axes; et 56 % selon les deux, excentrée de 15 %.</translation>
        </message>
        <message>
            <source>The loading needs more than the limit of %1 steps. Use fewer or smaller cycles.</source>
            <translation>Le chargement dépasse la limite de %1 pas. Utilisez des cycles moins nombreux ou plus petits.</translation>
        </message>
        <message>
            <source>The loss assessment</source>
            <translation>L’évaluation des pertes</translation>
        </message>
        <message>
            <source>The lumped model has no foundation, seating, flexible floor connection, upper joint, beam analogy, thickness step or parapet, so wall type %1 keeps its full model.</source>
            <translation>Le modèle concentré n’a ni fondation, ni tassement d’assise, ni assemblage souple au plancher, ni joint supérieur, ni analogie de la poutre, ni changement d’épaisseur, ni parapet; le type de mur %1 garde donc son modèle complet.</translation>
        </message>
        <message>
            <source>The lumped model never crushes or ruptures. Use the full one.</source>
            <translation>Le modèle concentré ne s’écrase ni ne rompt jamais. Utilisez le modèle complet.</translation>
        </message>
        <message>
            <source>The lumped model never loses strength and always re-centres. Use the fibre model for collapse and for residual drift.</source>
            <translation>Le modèle concentré ne perd jamais de résistance et se recentre toujours. Utilisez le modèle à fibres pour l’effondrement et le glissement résiduel.</translation>
        </message>
        <message>
            <source>The mapped value at 1 s. From 0.6 g on it sets a least base shear, so a pass needs it.</source>
            <translation>La valeur cartographiée à 1 s. Dès 0,6 g, elle fixe un cisaillement minimal à la base; la conformité l’exige donc.</translation>
        </message>
        <message>
            <source>The mark in %1 could be for decimals or thousands. Use decimal points only.</source>
            <translation>Le signe dans %1 peut marquer les décimales ou les milliers. N’utilisez que le point décimal.</translation>
        </message>
        <message>
            <source>The masses are not shifted, because the analyses are planar.</source>
            <translation>Les masses ne sont pas décalées, car les analyses sont planes.</translation>
        </message>
        <message>
            <source>The matching range, from %1 to %2, is empty.</source>
            <translation>La plage d’étalonnage, de %1 à %2, est vide.</translation>
        </message>
        <message>
            <source>The maximum considered earthquake. An NBCC design spectrum is at that level; an ASCE 7 design spectrum is two thirds of it.</source>
            <translation>Le séisme maximal considéré. Un spectre de calcul du CNB est à ce niveau; celui de l’ASCE 7 en vaut les deux tiers.</translation>
        </message>
        <message>
            <source>The mean or the mode of a disaggregation at the building's first period.</source>
            <translation>La moyenne ou le mode d’une désagrégation à la première période du bâtiment.</translation>
        </message>
        <message>
            <source>The mean, on the gross section, from tests. Only the collapse assessment uses it. Where empty: the specified value.</source>
            <translation>La moyenne, sur la section brute, d’après des essais. Seule l’évaluation de l’effondrement l’utilise. Si vide : la valeur spécifiée.</translation>
        </message>
        <message>
            <source>The mean, on the gross section, from tests. The analyses use it, and the design does not. Where empty: the specified value.</source>
            <translation>La moyenne, sur la section brute, d’après des essais. Les analyses l’utilisent, mais non la conception. Si vide : la valeur spécifiée.</translation>
        </message>
        <message>
            <source>The meaning of the %1 columns is unclear. Give each a heading, such as “time (s)” and “acc x (g)”, or keep one acceleration in a single column.</source>
            <translation>Le sens des %1 colonnes n’est pas clair. Donnez à chacune un en-tête, comme « time (s) » et « acc x (g) », ou gardez une seule accélération dans une seule colonne.</translation>
        </message>
        <message>
            <source>The measured loops give energy back. The force's sign is probably reversed.</source>
            <translation>Les boucles mesurées restituent de l’énergie. Le signe de la force est probablement inversé.</translation>
        </message>
        <message>
            <source>The median 5–95% significant duration of synthetic motions. An assumption: take it from records or a duration model for your scenario.</source>
            <translation>La durée significative 5–95 % médiane des mouvements synthétiques. C’est une hypothèse : tirez-la d’accélérogrammes ou d’un modèle de durée pour votre scénario.</translation>
        </message>
        <message>
            <source>The median for one unit, where few are damaged.</source>
            <translation>La médiane pour une unité, quand peu sont endommagées.</translation>
        </message>
        <message>
            <source>The median for one unit, where many are damaged. Where empty: the same.</source>
            <translation>La médiane pour une unité, quand beaucoup sont endommagées. Si vide : la même.</translation>
        </message>
        <message>
            <source>The median lies outside the intensities that were run, so it is an extrapolation.</source>
            <translation>La médiane se trouve hors des intensités analysées; elle est donc extrapolée.</translation>
        </message>
        <message>
            <source>The method's steps take the base and the floor connections of %1 as rigid. Their flexibility enters the checks of the walls as built.</source>
            <translation>Les étapes de la méthode supposent rigides la base et les assemblages aux planchers de %1. Leur souplesse entre dans les vérifications des murs tels que construits.</translation>
        </message>
        <message>
            <source>The model cannot follow the test beyond a roof drift of %1: %2.</source>
            <translation>Le modèle ne peut pas suivre l’essai au-delà d’un glissement au toit de %1 : %2.</translation>
        </message>
        <message>
            <source>The model for a sequence.</source>
            <translation>Le modèle d’une séquence.</translation>
        </message>
        <message>
            <source>The model misses %1 by %2. Check the signs and units of the file, and the building's heights and masses.</source>
            <translation>Le modèle s’écarte de %1 de %2. Vérifiez les signes et les unités du fichier, ainsi que les hauteurs et les masses du bâtiment.</translation>
        </message>
        <message>
            <source>The model needs a magnitude and a Vs30 above zero, and a distance.</source>
            <translation>Le modèle exige une magnitude et un Vs30 supérieurs à zéro, ainsi qu’une distance.</translation>
        </message>
        <message>
            <source>The model that is shaken</source>
            <translation>Le modèle soumis aux séismes</translation>
        </message>
        <message>
            <source>The model's first mode</source>
            <translation>Le premier mode du modèle</translation>
        </message>
        <message>
            <source>The model's forces, over the factored resistances</source>
            <translation>Les efforts du modèle, sur les résistances pondérées</translation>
        </message>
        <message>
            <source>The model, at rest</source>
            <translation>Le modèle, au repos</translation>
        </message>
        <message>
            <source>The name must end in .pdf, .docx, .xlsx or .csv.</source>
            <translation>Le nom doit se terminer par .pdf, .docx, .xlsx ou .csv.</translation>
        </message>
        <message>
            <source>The name must end in .xlsx or .csv.</source>
            <translation>Le nom doit se terminer par .xlsx ou .csv.</translation>
        </message>
        <message>
            <source>The name of the one that prices and losses are in, such as CAD. Where empty: USD. It converts nothing.</source>
            <translation>Le nom de celle des prix et des pertes, par exemple CAD. Si vide : USD. Aucune conversion n’est faite.</translation>
        </message>
        <message>
            <source>The number of runs must be from 1 to %1.</source>
            <translation>Le nombre d’analyses doit aller de 1 à %1.</translation>
        </message>
        <message>
            <source>The numbers seem to start with their count. Remove it.</source>
            <translation>Les nombres semblent commencer par leur décompte. Retirez-le.</translation>
        </message>
        <message>
            <source>The one-degree model cannot represent this building, because %1. Use the full model.</source>
            <translation>Le modèle à un degré de liberté ne peut pas représenter ce bâtiment, car %1. Utilisez le modèle complet.</translation>
        </message>
        <message>
            <source>The one-degree model needs a wall along %1 that reaches the roof.</source>
            <translation>Le modèle à un degré de liberté exige un mur selon %1 qui atteint le toit.</translation>
        </message>
        <message>
            <source>The one-degree model needs post-tensioned rocking walls along %1, and no other system.</source>
            <translation>Le modèle à un degré de liberté exige des murs berçants post-tendus selon %1, et aucun autre système.</translation>
        </message>
        <message>
            <source>The one-degree model, under a record.</source>
            <translation>Le modèle à un degré de liberté, sous un accélérogramme.</translation>
        </message>
        <message>
            <source>The only alternative cannot be removed.</source>
            <translation>La seule variante ne peut pas être supprimée.</translation>
        </message>
        <message>
            <source>The opening overlaps opening %1.</source>
            <translation>L’ouverture chevauche l’ouverture %1.</translation>
        </message>
        <message>
            <source>The opening reaches outside its floor.</source>
            <translation>L’ouverture déborde de son plancher.</translation>
        </message>
        <message>
            <source>The openings leave no floor.</source>
            <translation>Les ouvertures ne laissent aucun plancher.</translation>
        </message>
        <message>
            <source>The other</source>
            <translation>L’autre</translation>
        </message>
        <message>
            <source>The outline crosses itself.</source>
            <translation>Le contour se croise lui-même.</translation>
        </message>
        <message>
            <source>The outline encloses no area.</source>
            <translation>Le contour ne délimite aucune aire.</translation>
        </message>
        <message>
            <source>The panels and their tendons run on this far, as a parapet. Longer tendons strain less.</source>
            <translation>Les panneaux et leurs câbles se prolongent d’autant, en parapet. Des câbles plus longs se déforment moins.</translation>
        </message>
        <message>
            <source>The panels are cut here and may rock again. The tendons run through.</source>
            <translation>Les panneaux sont coupés ici et peuvent y bercer aussi. Les câbles sont continus.</translation>
        </message>
        <message>
            <source>The panels bend too much to rock. Lengthen them or add walls.</source>
            <translation>Les panneaux fléchissent trop pour bercer. Allongez-les ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>The panels creep and shrink, and the tendons relax. Every check is made with both the initial and the final force.</source>
            <translation>Les panneaux fluent et se rétractent, et les câbles se relâchent. Chaque vérification est faite avec la force initiale et la force finale.</translation>
        </message>
        <message>
            <source>The panels have this thickness from that storey up. They are spliced there.</source>
            <translation>Les panneaux ont cette épaisseur à partir de cet étage. Ils y sont aboutés.</translation>
        </message>
        <message>
            <source>The panels' creep over their elastic shortening, in the building's life. Assumption: 0.8. Use your supplier's value, and more where the timber is damp.</source>
            <translation>Le fluage des panneaux sur leur raccourcissement élastique, pendant la vie du bâtiment. Hypothèse : 0,8. Utilisez la valeur de votre fournisseur, et davantage si le bois est humide.</translation>
        </message>
        <message>
            <source>The part of the live load that counts as seismic mass. 0.5 gives the masses of Zhu 2024 Table 3-1; your code may ask for another.</source>
            <translation>La part de la surcharge qui compte dans la masse sismique. 0,5 donne les masses de Zhu 2024 tableau 3-1; votre code peut en exiger une autre.</translation>
        </message>
        <message>
            <source>The part of the snow load that counts as seismic mass. 0.25 gives the masses of Zhu 2024 Table 3-1; your code may ask for another.</source>
            <translation>La part de la charge de neige qui compte dans la masse sismique. 0,25 donne les masses de Zhu 2024 tableau 3-1; votre code peut en exiger une autre.</translation>
        </message>
        <message>
            <source>The peak is above %1 g, which is implausible for ground motion. Check the units.</source>
            <translation>Le pic dépasse %1 g, ce qui est invraisemblable pour un mouvement du sol. Vérifiez les unités.</translation>
        </message>
        <message>
            <source>The peak of the design spectrum</source>
            <translation>Le pic du spectre de calcul</translation>
        </message>
        <message>
            <source>The peak of the spectrum “%1”</source>
            <translation>Le pic du spectre « %1 »</translation>
        </message>
        <message>
            <source>The performance goal. 2% at the maximum considered earthquake in Zhu 2024 §4.5.</source>
            <translation>L’objectif de performance. 2 % au séisme maximal considéré dans Zhu 2024 §4.5.</translation>
        </message>
        <message>
            <source>The period given is well above the model's %1, so the design moment is too low.</source>
            <translation>La période donnée dépasse nettement celle du modèle, %1; le moment de calcul est donc trop faible.</translation>
        </message>
        <message>
            <source>The periods must rise, but %1 follows %2.</source>
            <translation>Les périodes doivent croître, mais %1 suit %2.</translation>
        </message>
        <message>
            <source>The periods of the spectrum, in s.</source>
            <translation>Les périodes du spectre, en s.</translation>
        </message>
        <message>
            <source>The piers share the rest by their bending stiffness.</source>
            <translation>Les trumeaux se partagent le reste selon leur rigidité en flexion.</translation>
        </message>
        <message>
            <source>The pinching line must lie below F₀ and below the peak force of %1. Lower FI or r₄.</source>
            <translation>La droite de pincement doit rester sous F₀ et sous la force maximale de %1. Réduisez FI ou r₄.</translation>
        </message>
        <message>
            <source>The place, the hazard level and the source.</source>
            <translation>Le lieu, le niveau d’aléa et la source.</translation>
        </message>
        <message>
            <source>The plan</source>
            <translation>Le plan</translation>
        </message>
        <message>
            <source>The plan is torsionally sensitive: one edge moves %1 times the mean. The planar analyses miss that, so turn on “Three dimensions”.</source>
            <translation>Le plan est sensible à la torsion : une rive se déplace de %1 fois la moyenne. Les analyses planes l’ignorent; activez donc « Trois dimensions ».</translation>
        </message>
        <message>
            <source>The planar model, at rest</source>
            <translation>Le modèle plan, au repos</translation>
        </message>
        <message>
            <source>The plate must be thinner than its bend diameter.</source>
            <translation>L’épaisseur de la plaque doit être inférieure à son diamètre de pliage.</translation>
        </message>
        <message>
            <source>The position of the wall's centre in the plan.</source>
            <translation>La position du centre du mur dans le plan.</translation>
        </message>
        <message>
            <source>The prestress of %1 is not below the tendon's yield force of %2.</source>
            <translation>La précontrainte de %1 n’est pas inférieure à la force de plastification du câble, %2.</translation>
        </message>
        <message>
            <source>The project has format version %1, which is newer than this Rockwood reads (%2). Update Rockwood.</source>
            <translation>Le projet est au format de version %1, plus récent que celui que lit ce Rockwood (%2). Mettez Rockwood à jour.</translation>
        </message>
        <message>
            <source>The project has neither a building code nor a wind load.</source>
            <translation>Le projet n’a ni code du bâtiment ni charge de vent.</translation>
        </message>
        <message>
            <source>The project has no record named “%1”.</source>
            <translation>Le projet n’a aucun accélérogramme nommé « %1 ».</translation>
        </message>
        <message>
            <source>The project has no such place. Lists count from 0.</source>
            <translation>Cet emplacement n’existe pas dans le projet. Les listes commencent à 0.</translation>
        </message>
        <message>
            <source>The project is larger than the limit of %1 MB. Remove some records.</source>
            <translation>Le projet dépasse la limite de %1 Mo. Retirez des accélérogrammes.</translation>
        </message>
        <message>
            <source>The project's JSON is larger than the limit of %1 MB.</source>
            <translation>Le JSON du projet dépasse la limite de %1 Mo.</translation>
        </message>
        <message>
            <source>The project's alternatives, side by side.</source>
            <translation>Les variantes du projet, côte à côte.</translation>
        </message>
        <message>
            <source>The project's suite against its target.</source>
            <translation>La série du projet comparée à sa cible.</translation>
        </message>
        <message>
            <source>The push ends at %1, short of %2. The forces are the largest up to there.</source>
            <translation>La poussée s’arrête à %1, avant %2. Les efforts sont les plus grands jusque-là.</translation>
        </message>
        <message>
            <source>The pushover</source>
            <translation>La poussée</translation>
        </message>
        <message>
            <source>The pushover did not converge, so there is no ductility for FEMA P695.</source>
            <translation>L’analyse de poussée n’a pas convergé; il n’y a donc pas de ductilité pour le FEMA P695.</translation>
        </message>
        <message>
            <source>The pushover gave no ductility.</source>
            <translation>L’analyse de poussée n’a donné aucune ductilité.</translation>
        </message>
        <message>
            <source>The pushover shows no lateral strength.</source>
            <translation>L’analyse de poussée ne montre aucune résistance latérale.</translation>
        </message>
        <message>
            <source>The record has no second component, so it acts in one direction only.</source>
            <translation>L’accélérogramme n’a pas de seconde composante; il n’agit donc que dans une direction.</translation>
        </message>
        <message>
            <source>The record is decimated, which leaves its time step in doubt. Use the original.</source>
            <translation>L’accélérogramme est décimé, ce qui rend son pas de temps incertain. Utilisez l’original.</translation>
        </message>
        <message>
            <source>The record is unevenly sampled. Use the corrected record.</source>
            <translation>L’échantillonnage est irrégulier. Utilisez l’accélérogramme corrigé.</translation>
        </message>
        <message>
            <source>The record lasts longer than the limit of %1.</source>
            <translation>La durée de l’accélérogramme dépasse la limite de %1.</translation>
        </message>
        <message>
            <source>The records' matching range ends at %1, short of the effective period of %2. Extend it, or the drifts may be too low.</source>
            <translation>La plage d’ajustement des accélérogrammes s’arrête à %1, avant la période effective de %2. Étendez-la, sinon les glissements peuvent être trop faibles.</translation>
        </message>
        <message>
            <source>The region “%1” is of no known source type; it is taken as crustal.</source>
            <translation>La région « %1 » n’est d’aucun type de source connu; elle est prise comme crustale.</translation>
        </message>
        <message>
            <source>The repair cost, over that of replacement, at which the owner replaces. Assumption: 100%, as in You et al. 2023.</source>
            <translation>Le coût de réparation, rapporté à celui du remplacement, à partir duquel le propriétaire remplace. Hypothèse : 100 %, comme dans You et al. 2023.</translation>
        </message>
        <message>
            <source>The replacement cost is %1.</source>
            <translation>Le coût de remplacement est de %1.</translation>
        </message>
        <message>
            <source>The reply gives no value for “%1”, so it defines no two-period spectrum. The code may call for a site-specific study. %2</source>
            <translation>La réponse ne donne aucune valeur pour « %1 » et ne définit donc pas de spectre à deux périodes. Le code peut exiger une étude propre au site. %2</translation>
        </message>
        <message>
            <source>The reply has no curve of the total hazard.</source>
            <translation>La réponse ne contient aucune courbe de l’aléa total.</translation>
        </message>
        <message>
            <source>The reply holds %1 disaggregations; the nearest to 1 s is used.</source>
            <translation>La réponse contient %1 désagrégations; la plus proche de 1 s est utilisée.</translation>
        </message>
        <message>
            <source>The reply remarks: %1</source>
            <translation>La réponse précise : %1</translation>
        </message>
        <message>
            <source>The report's language; that of the locale by default.</source>
            <translation>La langue du rapport; par défaut, celle du système.</translation>
        </message>
        <message>
            <source>The report's paper.</source>
            <translation>Le format de papier du rapport.</translation>
        </message>
        <message>
            <source>The result could not be written.</source>
            <translation>Le résultat n’a pas pu être écrit.</translation>
        </message>
        <message>
            <source>The rise in force for each unit of strain lost to slip. Ho et al. 2016 fitted 124 550 kN. Where empty: no slip.</source>
            <translation>La hausse de force par unité de déformation perdue par glissement de l’ancrage. Ho et al. 2016 ont obtenu 124 550 kN par ajustement. Si vide : aucun glissement.</translation>
        </message>
        <message>
            <source>The roof drift, as a ratio: 0.02 is 2%.</source>
            <translation>Le glissement au toit, sous forme de rapport : 0.02 vaut 2 %.</translation>
        </message>
        <message>
            <source>The roof drifts of the cycles.</source>
            <translation>Les glissements au toit des cycles.</translation>
        </message>
        <message>
            <source>The roof swings further after the record ends, to %1. The peaks cover the record only.</source>
            <translation>Le toit oscille plus loin après la fin de l’accélérogramme, jusqu’à %1. Les maximums ne couvrent que l’accélérogramme.</translation>
        </message>
        <message>
            <source>The row has %1 cells and the heading %2. The file may be cut off.</source>
            <translation>La ligne a %1 cellules et l’en-tête, %2. Le fichier est peut-être tronqué.</translation>
        </message>
        <message>
            <source>The row has %1 cells, but the heading has only %2.</source>
            <translation>La ligne a %1 cellules, mais l’en-tête n’en a que %2.</translation>
        </message>
        <message>
            <source>The row has more cells than the heading.</source>
            <translation>La ligne a plus de cellules que l’en-tête.</translation>
        </message>
        <message>
            <source>The rows of Table 4.1.8.11. Walls count as coupled where their beams carry at least 66% of the base moment.</source>
            <translation>Les lignes du tableau 4.1.8.11. Des murs sont couplés si leurs poutres reprennent au moins 66 % du moment à la base.</translation>
        </message>
        <message>
            <source>The rules for supplemental energy dissipation. Whether they cover your devices is your judgement.</source>
            <translation>Les règles de la dissipation d’énergie supplémentaire. À vous de juger si elles visent vos dispositifs.</translation>
        </message>
        <message>
            <source>The rupture strain is below the yield strain of %1.</source>
            <translation>La déformation de rupture est inférieure à la déformation de plastification de %1.</translation>
        </message>
        <message>
            <source>The same as at the base.</source>
            <translation>Les mêmes qu’à la base.</translation>
        </message>
        <message>
            <source>The same for all components of one recording.</source>
            <translation>Le même pour toutes les composantes d’un enregistrement.</translation>
        </message>
        <message>
            <source>The same load cases, with %1 times the walls' dead load and the final prestress. The panels are also checked with %2 times it and the initial prestress.</source>
            <translation>Les mêmes cas de charge, avec %1 fois la charge permanente des murs et la précontrainte finale. Les panneaux sont aussi vérifiés avec %2 fois cette charge et la précontrainte initiale.</translation>
        </message>
        <message>
            <source>The same seed gives the same suite.</source>
            <translation>Le même germe donne la même série.</translation>
        </message>
        <message>
            <source>The same seed gives the same synthetic motion.</source>
            <translation>Le même germe donne le même mouvement synthétique.</translation>
        </message>
        <message>
            <source>The same share of each tendon, and at most all</source>
            <translation>La même part de chaque câble, et au plus la totalité</translation>
        </message>
        <message>
            <source>The sampling frequency and the scale factor must be positive.</source>
            <translation>La fréquence d’échantillonnage et le facteur d’échelle doivent être positifs.</translation>
        </message>
        <message>
            <source>The scenario's table</source>
            <translation>Le tableau du scénario</translation>
        </message>
        <message>
            <source>The scenarios are for %1 at a probability of %2.</source>
            <translation>Les scénarios visent %1 à une probabilité de %2.</translation>
        </message>
        <message>
            <source>The scenarios are for %1 at a return period of %2 years.</source>
            <translation>Les scénarios valent pour %1, à une période de retour de %2 ans.</translation>
        </message>
        <message>
            <source>The script cannot model the beam analogy of %1 with tendon friction, anchorage slip, edge nails or off-centre tendons. Leave them out to export it.</source>
            <translation>Le script ne peut pas modéliser l’analogie de la poutre de %1 avec frottement des câbles, glissement d’ancrage, clous de rive ou câbles excentrés. Retirez-les pour l’exporter.</translation>
        </message>
        <message>
            <source>The script to write.</source>
            <translation>Le script à écrire.</translation>
        </message>
        <message>
            <source>The section again, at that rotation</source>
            <translation>La même section, à cette rotation</translation>
        </message>
        <message>
            <source>The section analysis takes %1 as rocking at one joint on a rigid base. Its foundation, upper joints or beam analogy enter the checks of the walls as built.</source>
            <translation>L’analyse de section suppose que %1 berce sur un seul joint et une base rigide. Sa fondation, ses joints supérieurs ou l’analogie de poutre entrent dans la vérification des murs tels que construits.</translation>
        </message>
        <message>
            <source>The section of wall type %1 has no equilibrium at the design drift, so no flag can be fitted to it.</source>
            <translation>La section du type de mur %1 n’a pas d’équilibre au glissement de calcul; aucun drapeau ne peut y être ajusté.</translation>
        </message>
        <message>
            <source>The seismic moment given is well below the %1 that the spectrum and R give, and the drift follows from it.</source>
            <translation>Le moment sismique donné est nettement inférieur aux %1 que donnent le spectre et R, et le glissement en découle.</translation>
        </message>
        <message>
            <source>The sequence of earthquakes</source>
            <translation>La séquence de séismes</translation>
        </message>
        <message>
            <source>The service load over the unfactored one. Assumption: 0.75. Use your own criterion.</source>
            <translation>La charge de service sur la charge non pondérée. Hypothèse : 0,75. Prenez votre propre critère.</translation>
        </message>
        <message>
            <source>The share of its strength and stiffness that a crushed strip keeps. Take it from tests of your timber.</source>
            <translation>La part de sa résistance et de sa rigidité que garde une bande écrasée. Tirez-la d’essais de votre bois.</translation>
        </message>
        <message>
            <source>The share of the base moment that the links carry. Assumption: 0.3, as in You et al. 2023.</source>
            <translation>La part du moment à la base que reprennent les liens ductiles. Hypothèse : 0,3, comme dans You et al. 2023.</translation>
        </message>
        <message>
            <source>The share of the moment from tendons and weight that the damping estimate assumes. Usually 0.55 to 0.75 (Zhu 2024 Table 2-1).</source>
            <translation>La part du moment due aux câbles et au poids que suppose l’estimation de l’amortissement. Habituellement de 0,55 à 0,75 (Zhu 2024 tableau 2-1).</translation>
        </message>
        <message>
            <source>The shear for a unit of offset between the beam's ends, with its link and its connections.</source>
            <translation>Le cisaillement par unité de décalage entre les extrémités de la poutre, avec son lien ductile et ses assemblages.</translation>
        </message>
        <message>
            <source>The site has no hazard level named “%1”.</source>
            <translation>Le site n’a aucun niveau d’aléa nommé « %1 ».</translation>
        </message>
        <message>
            <source>The site has no such level</source>
            <translation>Le site n’a pas ce niveau</translation>
        </message>
        <message>
            <source>The site needs a hazard curve at %1, or one on each side of that period.</source>
            <translation>Il faut au site une courbe d’aléa à %1, ou une de part et d’autre de cette période.</translation>
        </message>
        <message>
            <source>The site's parameters</source>
            <translation>Les paramètres de l’emplacement</translation>
        </message>
        <message>
            <source>The site's spectrum is taken as that for 2% in 50 years.</source>
            <translation>Le spectre de l’emplacement est pris comme celui à 2 % en 50 ans.</translation>
        </message>
        <message>
            <source>The site's spectrum is taken as the design spectrum, two thirds of the MCE.</source>
            <translation>Le spectre de l’emplacement est pris comme spectre de calcul, soit les deux tiers du MCE.</translation>
        </message>
        <message>
            <source>The site's spectrum.</source>
            <translation>Le spectre de l’emplacement.</translation>
        </message>
        <message>
            <source>The size and the layers of a DXF plan.</source>
            <translation>Les dimensions et les calques d’un plan DXF.</translation>
        </message>
        <message>
            <source>The size of the unit must be a positive number.</source>
            <translation>La valeur de l’unité doit être un nombre positif.</translation>
        </message>
        <message>
            <source>The slope of log range against log cycles. −0.458 is the default of OpenSees' Fatigue material.</source>
            <translation>La pente du log de l’étendue selon le log des cycles. −0,458 est la valeur par défaut du matériau Fatigue d’OpenSees.</translation>
        </message>
        <message>
            <source>The slopes with energy hold up to the %1 that the tests dissipated.</source>
            <translation>Les pentes selon l’énergie valent jusqu’aux %1 que les essais ont dissipés.</translation>
        </message>
        <message>
            <source>The spectral acceleration at the conditioning period must be above zero.</source>
            <translation>L’accélération spectrale à la période de conditionnement doit être supérieure à zéro.</translation>
        </message>
        <message>
            <source>The spectral shape factor holds for the far-field records of FEMA P695 only.</source>
            <translation>Le facteur de forme spectrale ne vaut que pour les accélérogrammes en champ lointain du FEMA P695.</translation>
        </message>
        <message>
            <source>The spectrum ends at %1, within the matching range. It is taken as constant beyond that.</source>
            <translation>Le spectre s’arrête à %1, dans la plage d’étalonnage. Il est pris constant au-delà.</translation>
        </message>
        <message>
            <source>The spectrum is for %1 damping, but one for 5% is needed.</source>
            <translation>Le spectre vaut pour un amortissement de %1, mais il en faut un pour 5 %.</translation>
        </message>
        <message>
            <source>The spectrum never reaches the design displacement of %1.</source>
            <translation>Le spectre n’atteint jamais le déplacement de calcul de %1.</translation>
        </message>
        <message>
            <source>The spectrum never reaches the goal of %1 roof drift within its periods, which end at %2. The walls are designed for the %3 that it does reach.</source>
            <translation>Le spectre n’atteint jamais l’objectif de %1 de glissement au toit dans ses périodes, qui s’arrêtent à %2. Les murs sont conçus pour les %3 qu’il atteint.</translation>
        </message>
        <message>
            <source>The springs are damped too, on their stiffness at the start of each step, as in Zhu 2024 §3.6.2. It gives smaller drifts than the default.</source>
            <translation>Les ressorts sont aussi amortis, selon leur rigidité au début de chaque pas, comme dans Zhu 2024 §3.6.2. Les glissements sont plus faibles qu’avec le réglage par défaut.</translation>
        </message>
        <message>
            <source>The static procedure, because the building is at 1 Hz or more, and within 60 m and four times its least width.</source>
            <translation>La méthode statique, car le bâtiment est à 1 Hz ou plus, et ne dépasse ni 60 m ni quatre fois sa plus petite largeur.</translation>
        </message>
        <message>
            <source>The steps must rise, within the building's %1 storeys.</source>
            <translation>Les changements d’épaisseur doivent être en ordre croissant, dans les %1 étages du bâtiment.</translation>
        </message>
        <message>
            <source>The stiff and soft bounds leave the light frame %1 as it is given.</source>
            <translation>Les bornes rigide et souple laissent l’ossature légère %1 telle qu’elle est donnée.</translation>
        </message>
        <message>
            <source>The stiffness of the shear key between one panel and one floor, along the wall. Where empty: rigid.</source>
            <translation>La rigidité de la clé de cisaillement entre un panneau et un plancher, le long du mur. Si vide : rigide.</translation>
        </message>
        <message>
            <source>The stiffness that gives the effective period sets the forces, for all walls in this direction together.</source>
            <translation>La rigidité qui donne la période effective fixe les forces, pour l’ensemble des murs de cette direction.</translation>
        </message>
        <message>
            <source>The stiffnesses of the walls are too far apart to analyse. Check their units.</source>
            <translation>Les rigidités des murs sont trop différentes pour l’analyse. Vérifiez leurs unités.</translation>
        </message>
        <message>
            <source>The storey forces given</source>
            <translation>Les forces par étage données</translation>
        </message>
        <message>
            <source>The storeys have wind forces, but the wind load is not set to use them.</source>
            <translation>Les étages ont des forces de vent, mais la charge de vent n’est pas réglée pour les utiliser.</translation>
        </message>
        <message>
            <source>The straight lines would bring the frequency to zero, so it is held here. Assumption: 0.25.</source>
            <translation>Les droites ramèneraient la fréquence à zéro; elle est donc maintenue à cette valeur. Hypothèse : 0,25.</translation>
        </message>
        <message>
            <source>The strength of a splice in shear and bending, over the panel's own. Assumption: 80%. The splices must be designed to reach it.</source>
            <translation>La résistance d’un joint d’aboutage en cisaillement et en flexion, sur celle du panneau. Hypothèse : 80 %. Les joints doivent être calculés pour l’atteindre.</translation>
        </message>
        <message>
            <source>The strengths are reference design values of the NDS, and not specified strengths.</source>
            <translation>Les résistances sont des valeurs de référence de la NDS, et non des résistances prévues.</translation>
        </message>
        <message>
            <source>The suite in three dimensions</source>
            <translation>La série en trois dimensions</translation>
        </message>
        <message>
            <source>The suite is the dynamic analysis, so the static method's limits do not apply. Its force remains the least strength.</source>
            <translation>La série tient lieu d’analyse dynamique; les limites de la méthode statique ne s’appliquent donc pas. Sa force reste la résistance minimale.</translation>
        </message>
        <message>
            <source>The suite was not run, so its columns are empty.</source>
            <translation>La série n’a pas été lancée : ses colonnes sont vides.</translation>
        </message>
        <message>
            <source>The suite's columns are envelopes too: the mean and the largest of the peaks in %1 runs at the MCE, with no overstrength. A dash is a force that the runs do not record.</source>
            <translation>Les colonnes de la série sont aussi des enveloppes : la moyenne et le maximum des pics de %1 analyses au MCE, sans sur-résistance. Un tiret marque un effort que les analyses n’enregistrent pas.</translation>
        </message>
        <message>
            <source>The suite's forces are left out. %1</source>
            <translation>Les efforts de la série sont omis. %1</translation>
        </message>
        <message>
            <source>The suite's median base shear, %1, is above the design envelope of %2. The verdict checks the panels for it.</source>
            <translation>Le cisaillement médian à la base de la série, %1, dépasse l’enveloppe de calcul de %2. Le verdict vérifie les panneaux pour cet effort.</translation>
        </message>
        <message>
            <source>The suite, by the code</source>
            <translation>La série, selon le code</translation>
        </message>
        <message>
            <source>The sway over which friction changes direction. Assumption: 10.2 mm, as Ho et al. 2016 fitted.</source>
            <translation>Le déplacement latéral sur lequel le frottement change de sens. Hypothèse : 10,2 mm, valeur ajustée par Ho et al. 2016.</translation>
        </message>
        <message>
            <source>The table below</source>
            <translation>Le tableau ci-dessous</translation>
        </message>
        <message>
            <source>The table has no rows.</source>
            <translation>Le tableau n’a aucune ligne.</translation>
        </message>
        <message>
            <source>The table holds several spectra, or hazard curves. Import it as a hazard file.</source>
            <translation>Le tableau contient plusieurs spectres ou des courbes d’aléa. Importez-le comme fichier d’aléa.</translation>
        </message>
        <message>
            <source>The table holds “%1”; no site factor is applied. Tables of the 2015 hazard model are not NBCC 2020 values.</source>
            <translation>Le tableau contient « %1 »; aucun coefficient d’emplacement n’est appliqué. Les tableaux du modèle d’aléa de 2015 ne donnent pas les valeurs du CNB 2020.</translation>
        </message>
        <message>
            <source>The table is larger than the limit of %1 cells.</source>
            <translation>Le tableau dépasse la limite de %1 cellules.</translation>
        </message>
        <message>
            <source>The table is larger than the limit of %1 rows and columns.</source>
            <translation>Le tableau dépasse la limite de %1 lignes et colonnes.</translation>
        </message>
        <message>
            <source>The table is longer than the limit of %1 rows.</source>
            <translation>Le tableau dépasse la limite de %1 lignes.</translation>
        </message>
        <message>
            <source>The table is read as periods in s and Sa in g, at 5% damping.</source>
            <translation>Le tableau est lu comme des périodes en s et Sa en g, à 5 % d’amortissement.</translation>
        </message>
        <message>
            <source>The table names no site class. Those of the 2015 hazard model are for class C, and are not NBCC 2020 values.</source>
            <translation>Le tableau n’indique aucune catégorie d’emplacement. Ceux du modèle d’aléa de 2015 visent la catégorie C et ne donnent pas les valeurs du CNB 2020.</translation>
        </message>
        <message>
            <source>The table needs a median and a standard deviation above zero at each period.</source>
            <translation>Le tableau exige une médiane et un écart-type supérieurs à zéro à chaque période.</translation>
        </message>
        <message>
            <source>The table of step 6</source>
            <translation>Le tableau de l’étape 6</translation>
        </message>
        <message>
            <source>The table says “%1”. It must give periods and spectral accelerations, not frequency, displacement or velocity.</source>
            <translation>Le tableau indique « %1 ». Il doit donner des périodes et des accélérations spectrales, et non une fréquence, un déplacement ou une vitesse.</translation>
        </message>
        <message>
            <source>The table's periods must rise.</source>
            <translation>Les périodes du tableau doivent croître.</translation>
        </message>
        <message>
            <source>The tendon at %1 is outside the panel, whose edges are at ±%2.</source>
            <translation>Le câble à %1 est hors du panneau, dont les rives sont à ±%2.</translation>
        </message>
        <message>
            <source>The tendons yield at %1. The model stays elastic, so it does not hold beyond that.</source>
            <translation>Les câbles se plastifient à %1. Le modèle reste élastique; il ne vaut donc plus au-delà.</translation>
        </message>
        <message>
            <source>The test ends before the strength falls, so it does not fix δu or r₂.</source>
            <translation>L’essai finit avant la chute de résistance; il ne fixe donc ni δu ni r₂.</translation>
        </message>
        <message>
            <source>The test has no closed cycle, so no energy is counted.</source>
            <translation>L’essai n’a aucun cycle fermé; aucune énergie n’est donc comptée.</translation>
        </message>
        <message>
            <source>The test reaches %1 and the model %2. Check the file's units.</source>
            <translation>L’essai atteint %1 et le modèle %2. Vérifiez les unités du fichier.</translation>
        </message>
        <message>
            <source>The timber must stay elastic, and the drift within its limit.</source>
            <translation>Le bois doit rester élastique, et le glissement dans sa limite.</translation>
        </message>
        <message>
            <source>The time must rise in equal steps of at most 0.2 s.</source>
            <translation>Le temps doit croître par pas égaux d’au plus 0,2 s.</translation>
        </message>
        <message>
            <source>The time step DT must be a positive number.</source>
            <translation>Le pas de temps DT doit être un nombre positif.</translation>
        </message>
        <message>
            <source>The time step is coarse for a first period of %1. Use %2 or less.</source>
            <translation>Le pas de temps est grossier pour une première période de %1. Utilisez %2 ou moins.</translation>
        </message>
        <message>
            <source>The time step must be 0.00001 to 1 s, not %1 s.</source>
            <translation>Le pas de temps doit aller de 0,00001 à 1 s, et non valoir %1 s.</translation>
        </message>
        <message>
            <source>The time step must be above zero.</source>
            <translation>Le pas de temps doit être supérieur à zéro.</translation>
        </message>
        <message>
            <source>The time step of record files that do not state it.</source>
            <translation>Le pas de temps des fichiers d’accélérogrammes qui ne l’indiquent pas.</translation>
        </message>
        <message>
            <source>The time step passes over samples of the record, which are %1 apart.</source>
            <translation>Le pas de temps saute des échantillons de l’accélérogramme, espacés de %1.</translation>
        </message>
        <message>
            <source>The times are unevenly spaced.</source>
            <translation>Les temps sont espacés irrégulièrement.</translation>
        </message>
        <message>
            <source>The times do not increase.</source>
            <translation>Les temps ne sont pas croissants.</translation>
        </message>
        <message>
            <source>The toe of %1 passes a strain of %2, twice its yield strain. The Winkler bed was calibrated no further (Kovacs and Wiebe 2019 §5.1), and tested toes outlast it. For larger drifts, use the fibre hinge.</source>
            <translation>La pointe de %1 dépasse une déformation de %2, le double de sa déformation élastique limite. Le lit de Winkler n’a pas été calibré au-delà (Kovacs et Wiebe 2019 §5.1), et les pointes testées résistent plus longtemps. Pour de plus grands glissements, utilisez la rotule à fibres.</translation>
        </message>
        <message>
            <source>The toes strain further only in the lower-bound model, which is off.</source>
            <translation>Les pointes ne se déforment davantage que dans le modèle de borne inférieure, qui est désactivé.</translation>
        </message>
        <message>
            <source>The two cycles have not been run.</source>
            <translation>Les deux cycles n’ont pas été calculés.</translation>
        </message>
        <message>
            <source>The unit in “%1” is not understood. Convert the values, and name their unit in brackets.</source>
            <translation>L’unité de « %1 » n’est pas reconnue. Convertissez les valeurs et indiquez leur unité entre parenthèses.</translation>
        </message>
        <message>
            <source>The unit of %1 is missing, or is not one of its kind.</source>
            <translation>L’unité de %1 manque, ou n’est pas de la bonne nature.</translation>
        </message>
        <message>
            <source>The unit of %1 is missing. Add a row named Units, or give that of the accelerations with --units.</source>
            <translation>L’unité de %1 manque. Ajoutez une ligne nommée Units, ou donnez celle des accélérations avec --units.</translation>
        </message>
        <message>
            <source>The unit of a drawing, in place of the one that it states.</source>
            <translation>L’unité d’un dessin, à la place de celle qu’il indique.</translation>
        </message>
        <message>
            <source>The unit “%1” stands among the numbers. Put it in the heading.</source>
            <translation>L’unité « %1 » se trouve parmi les nombres. Placez-la dans l’en-tête.</translation>
        </message>
        <message>
            <source>The units of a loop whose headings do not name them.</source>
            <translation>Les unités d’une boucle dont les en-têtes ne les nomment pas.</translation>
        </message>
        <message>
            <source>The units of acceleration of record and demand files that do not state them.</source>
            <translation>L’unité d’accélération des accélérogrammes et des fichiers de sollicitations qui ne l’indiquent pas.</translation>
        </message>
        <message>
            <source>The upper limit is below the lower one.</source>
            <translation>La limite supérieure est sous la limite inférieure.</translation>
        </message>
        <message>
            <source>The values are for site class %1.</source>
            <translation>Les valeurs visent la catégorie d’emplacement %1.</translation>
        </message>
        <message>
            <source>The verdict also runs the suite and collapse at this stiffness factor, and each check takes its worst result.</source>
            <translation>Le verdict calcule aussi la série et l’effondrement à ce facteur de rigidité, et chaque vérification retient son pire résultat.</translation>
        </message>
        <message>
            <source>The verdict also runs the suite and collapse at this stiffness factor, and each check takes its worst result. Tested walls have had 0.5 to 0.85 of the model's initial stiffness.</source>
            <translation>Le verdict calcule aussi la série et l’effondrement à ce facteur de rigidité, et chaque vérification retient son pire résultat. Des murs testés ont eu de 0,5 à 0,85 fois la rigidité initiale du modèle.</translation>
        </message>
        <message>
            <source>The verdict needs analyses in three dimensions, so these walls come with them turned on.</source>
            <translation>Le verdict exige des analyses en trois dimensions : elles sont donc activées avec ces murs.</translation>
        </message>
        <message>
            <source>The wall as built, at the floor's edge</source>
            <translation>Le mur tel que construit, au bord du plancher</translation>
        </message>
        <message>
            <source>The wall as built, with higher modes</source>
            <translation>Le mur tel que construit, avec les modes supérieurs</translation>
        </message>
        <message>
            <source>The wall as built; the limit is an assumption</source>
            <translation>Le mur tel que construit; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>The wall has more than one size of UFP. The test is taken to be of the wall's own size, and the fitted steel goes to every size.</source>
            <translation>Le mur a plusieurs tailles d’UFP. L’essai est supposé porter sur la taille propre au mur, et l’acier ajusté s’applique à toutes les tailles.</translation>
        </message>
        <message>
            <source>The wall is stronger than it needs to be. Lower the prestress, or thicken the panels.</source>
            <translation>Le mur est plus résistant que nécessaire. Réduisez la précontrainte ou épaississez les panneaux.</translation>
        </message>
        <message>
            <source>The walls along %1</source>
            <translation>Les murs selon %1</translation>
        </message>
        <message>
            <source>The walls as built</source>
            <translation>Murs tels que construits</translation>
        </message>
        <message>
            <source>The walls cannot keep the floors from twisting. Place walls on two lines well apart, or use the planar model.</source>
            <translation>Les murs ne peuvent pas empêcher la torsion des planchers. Placez des murs sur deux axes bien écartés ou utilisez le modèle plan.</translation>
        </message>
        <message>
            <source>The walls cannot resist torsion, so the design leaves it out. In a building, place walls on two separate lines.</source>
            <translation>Les murs ne peuvent pas reprendre la torsion; le calcul l’omet donc. Dans un bâtiment, placez des murs sur deux axes distincts.</translation>
        </message>
        <message>
            <source>The walls cannot stand under prestress and the building's weight. Add walls, make them longer or thicker, or bring the tendons nearer the centre.</source>
            <translation>Les murs ne tiennent pas sous la précontrainte et le poids du bâtiment. Ajoutez des murs, allongez-les ou épaississez-les, ou rapprochez les câbles du centre.</translation>
        </message>
        <message>
            <source>The walls dissipate less than step 2 assumes. Add dissipators, or strengthen the walls.</source>
            <translation>Les murs dissipent moins que ne le suppose l’étape 2. Ajoutez des dissipateurs ou renforcez les murs.</translation>
        </message>
        <message>
            <source>The walls find no equilibrium in the first step of a push.</source>
            <translation>Les murs ne trouvent aucun équilibre au premier pas d’une poussée.</translation>
        </message>
        <message>
            <source>The walls must resist the base moment. The panels must not yield, so they take the elastic model's forces times the overstrength.</source>
            <translation>Les murs doivent reprendre le moment à la base. Les panneaux ne doivent pas se plastifier; ils reçoivent donc les efforts du modèle élastique fois la sur-résistance.</translation>
        </message>
        <message>
            <source>The walls must resist the base moment. The panels take the elastic model's forces, with J on the moments, and the initial or the final prestress.</source>
            <translation>Les murs doivent reprendre le moment à la base. Les panneaux reçoivent les efforts du modèle élastique, avec J sur les moments, et la précontrainte initiale ou finale.</translation>
        </message>
        <message>
            <source>The walls of storey %1 cannot keep its floor from twisting or sliding. It needs walls on three lines that are not all parallel and do not meet in one point.</source>
            <translation>Les murs de l’étage %1 ne peuvent pas empêcher son plancher de tourner ou de glisser. Il lui faut des murs sur trois lignes qui ne sont pas toutes parallèles et ne se rencontrent pas en un même point.</translation>
        </message>
        <message>
            <source>The walls resist none. Place them on two separate lines.</source>
            <translation>Les murs n’y résistent pas. Placez-les sur deux lignes distinctes.</translation>
        </message>
        <message>
            <source>The walls share the load by their elastic stiffness, and torsion adds to it.</source>
            <translation>Les murs se partagent la charge selon leur rigidité élastique, et la torsion s’y ajoute.</translation>
        </message>
        <message>
            <source>The walls' re-centring ratio is %1, but the damping assumes %2, so it is overestimated. Assume %1, or add dissipators.</source>
            <translation>Le ratio de recentrage des murs est de %1, mais l’amortissement suppose %2; il est donc surestimé. Supposez %1 ou ajoutez des dissipateurs.</translation>
        </message>
        <message>
            <source>The weight of the given mass, over the floor's area,</source>
            <translation>Le poids de la masse donnée, rapporté à l’aire du plancher,</translation>
        </message>
        <message>
            <source>The whole weight in one mode, with no code factor</source>
            <translation>Tout le poids dans un seul mode, sans coefficient du code</translation>
        </message>
        <message>
            <source>The wind force, over the storey's face,</source>
            <translation>La force du vent, rapportée à la façade de l’étage,</translation>
        </message>
        <message>
            <source>The wind moment, as an even pressure on the building's face,</source>
            <translation>Le moment dû au vent, en pression uniforme sur la façade,</translation>
        </message>
        <message>
            <source>The workbook has no visible sheet with anything in it.</source>
            <translation>Le classeur n’a aucune feuille visible qui ne soit pas vide.</translation>
        </message>
        <message>
            <source>The workbook is damaged or cut short.</source>
            <translation>Le classeur est endommagé ou tronqué.</translation>
        </message>
        <message>
            <source>The yield force of the one at each end. 1659 to 8465 kN in You et al. 2023 Table 1.</source>
            <translation>La force de plastification de l’ancrage de retenue à chaque extrémité. De 1659 à 8465 kN dans You et al. 2023 tableau 1.</translation>
        </message>
        <message>
            <source>The ± errors take the misfit as random noise. They leave out errors in the model's form, in the masses and heights, and in the measured ground motion, so the true errors are larger.</source>
            <translation>Les erreurs ± traitent l’écart comme un bruit aléatoire. Elles omettent les erreurs sur la forme du modèle, sur les masses et les hauteurs, et sur le mouvement du sol mesuré; les erreurs réelles sont donc plus grandes.</translation>
        </message>
        <message>
            <source>Their compressive strength</source>
            <translation>Leur résistance en compression</translation>
        </message>
        <message>
            <source>Their mean over the target, Zhu 2024 §4.7.3</source>
            <translation>Leur moyenne sur la cible, Zhu 2024 §4.7.3</translation>
        </message>
        <message>
            <source>Their rigidity out of plane</source>
            <translation>Leur rigidité hors plan</translation>
        </message>
        <message>
            <source>Their steel</source>
            <translation>Leur acier</translation>
        </message>
        <message>
            <source>Their yield stress</source>
            <translation>Leur limite élastique</translation>
        </message>
        <message>
            <source>There are %1 periods but %2 spectral accelerations.</source>
            <translation>Il y a %1 périodes, mais %2 accélérations spectrales.</translation>
        </message>
        <message>
            <source>There are %1 values here for %2 in the list beside it.</source>
            <translation>Il y a ici %1 valeurs pour %2 dans la liste voisine.</translation>
        </message>
        <message>
            <source>There are more than %1 curves or spectra for each site.</source>
            <translation>Il y a plus de %1 courbes ou spectres par site.</translation>
        </message>
        <message>
            <source>There are more values than the header announces.</source>
            <translation>Il y a plus de valeurs que n’en annonce l’en-tête.</translation>
        </message>
        <message>
            <source>There are more values than the limit of %1 in one list, or %2 in all.</source>
            <translation>Le nombre de valeurs dépasse la limite de %1 par liste, ou de %2 au total.</translation>
        </message>
        <message>
            <source>There are no records here.</source>
            <translation>Il n’y a aucun accélérogramme ici.</translation>
        </message>
        <message>
            <source>There are no records to run.</source>
            <translation>Il n’y a aucun accélérogramme à analyser.</translation>
        </message>
        <message>
            <source>There are no walls. Place one.</source>
            <translation>Il n’y a aucun mur. Placez-en un.</translation>
        </message>
        <message>
            <source>There are two hazard curves for %1. Keep one.</source>
            <translation>Il y a deux courbes d’aléa pour %1. N’en gardez qu’une.</translation>
        </message>
        <message>
            <source>There cannot be %1 exceedances in %2 runs.</source>
            <translation>Il ne peut y avoir %1 dépassements en %2 analyses.</translation>
        </message>
        <message>
            <source>There is a design with %1.</source>
            <translation>Il existe une solution avec %1.</translation>
        </message>
        <message>
            <source>There is already an alternative named “%1”.</source>
            <translation>Il existe déjà une variante nommée « %1 ».</translation>
        </message>
        <message>
            <source>There is no alternative named “%1”. The project has %2.</source>
            <translation>Il n’y a pas de variante nommée « %1 ». Le projet contient %2.</translation>
        </message>
        <message>
            <source>There is no annual loss. %1</source>
            <translation>Il n’y a pas de perte annuelle. %1</translation>
        </message>
        <message>
            <source>There is no collapse margin, so there is no FEMA P695 verdict.</source>
            <translation>Il n’y a pas de marge d’effondrement, donc pas de verdict FEMA P695.</translation>
        </message>
        <message>
            <source>There is no collapse margin. %1</source>
            <translation>Il n’y a pas de marge d’effondrement. %1</translation>
        </message>
        <message>
            <source>There is no column “%1”. The table needs im, runs and exceedances.</source>
            <translation>Il n’y a pas de colonne « %1 ». Le tableau doit contenir im, runs et exceedances.</translation>
        </message>
        <message>
            <source>There is no design, so the walls are pushed to the collapse drift, and share torsion by their lengths.</source>
            <translation>Faute de conception, les murs sont poussés jusqu’au glissement d’effondrement et se partagent la torsion selon leur longueur.</translation>
        </message>
        <message>
            <source>There is no horizontal record here that can be read.</source>
            <translation>Il n’y a ici aucun accélérogramme horizontal lisible.</translation>
        </message>
        <message>
            <source>There is no level at %1. %2</source>
            <translation>Il n’y a pas de niveau à %1. %2</translation>
        </message>
        <message>
            <source>There is no margin for sidesway alone. %1</source>
            <translation>Il n’y a pas de marge pour le seul effondrement latéral. %1</translation>
        </message>
        <message>
            <source>There is no record here that can be read.</source>
            <translation>Il n’y a ici aucun accélérogramme lisible.</translation>
        </message>
        <message>
            <source>There is no residual drift, because the building does not come to rest.</source>
            <translation>Il n’y a pas de glissement résiduel, car le bâtiment ne s’immobilise pas.</translation>
        </message>
        <message>
            <source>There is no such example. The examples are %1.</source>
            <translation>Cet exemple n’existe pas. Les exemples sont %1.</translation>
        </message>
        <message>
            <source>There is no wall type named “%1”.</source>
            <translation>Il n’y a aucun type de mur nommé « %1 ».</translation>
        </message>
        <message>
            <source>There is not enough memory.</source>
            <translation>La mémoire est insuffisante.</translation>
        </message>
        <message>
            <source>These are demands for whoever designs the foundations, connections and diaphragms. None is checked. They hold no wind, and no load factor.</source>
            <translation>Ces efforts sont destinés à qui conçoit les fondations, les assemblages et les diaphragmes. Aucun n’est vérifié. Ils ne comprennent ni vent ni coefficient de charge.</translation>
        </message>
        <message>
            <source>These are not the columns of a fragility library, a repair library or a component file, as pelicun writes them.</source>
            <translation>Ce ne sont pas les colonnes d’une bibliothèque de fragilités ou de réparations, ni d’un fichier de composants, tels que pelicun les écrit.</translation>
        </message>
        <message>
            <source>These are synthetic motions, not real earthquakes.</source>
            <translation>Ce sont des mouvements synthétiques, non de vrais séismes.</translation>
        </message>
        <message>
            <source>These have assumed fragilities and costs, which no source gives: %1.</source>
            <translation>Faute de source, les fragilités et les coûts de ces composants sont supposés : %1.</translation>
        </message>
        <message>
            <source>These headings fit both hazard curves and a hazard map. Export the uniform hazard spectra, or export again with a newer OpenQuake.</source>
            <translation>Ces en-têtes conviennent autant à des courbes d’aléa qu’à une carte d’aléa. Exportez les spectres d’aléa uniforme, ou exportez de nouveau avec un OpenQuake plus récent.</translation>
        </message>
        <message>
            <source>These numbers look like a hazard curve, not a spectrum. Head the columns, such as “Sa(1.0) (g)” and “Annual rate of exceedance”.</source>
            <translation>Ces nombres ressemblent à une courbe d’aléa, et non à un spectre. Intitulez les colonnes, par exemple « Sa(1.0) (g) » et « Taux annuel de dépassement ».</translation>
        </message>
        <message>
            <source>These walls are designed for a roof drift of %1, and not for the goal of %2.</source>
            <translation>Ces murs sont conçus pour un glissement au toit de %1, et non pour l’objectif de %2.</translation>
        </message>
        <message>
            <source>These walls have %1 of their collapse margin in hand, and real records may ask for %2 more than synthetic ones. Check them with real records.</source>
            <translation>Ces murs ont %1 de marge à l’effondrement en réserve, et des enregistrements réels peuvent demander %2 de plus que des mouvements synthétiques. Vérifiez-les avec des enregistrements réels.</translation>
        </message>
        <message>
            <source>These walls have no dissipators, so β is taken as 1 and only elastic damping counts.</source>
            <translation>Ces murs n’ont pas de dissipateurs; β est donc pris égal à 1 et seul l’amortissement élastique compte.</translation>
        </message>
        <message>
            <source>These walls have no tendons. Choose another limit.</source>
            <translation>Ces murs n’ont pas de câbles. Choisissez une autre limite.</translation>
        </message>
        <message>
            <source>These walls have none of its limit states</source>
            <translation>Ces murs n’ont aucun de ses états limites</translation>
        </message>
        <message>
            <source>These walls pass every check, but the building has no pass: see the warnings.</source>
            <translation>Ces murs satisfont à chaque vérification, mais le bâtiment n’est pas déclaré conforme : voir les avertissements.</translation>
        </message>
        <message>
            <source>These walls pass the static stages only. They have not been shaken, and may well fail the suite or the collapse margin.</source>
            <translation>Ces murs ne satisfont qu’aux étapes statiques. Ils n’ont subi aucun séisme, et peuvent fort bien échouer à la série ou à la marge à l’effondrement.</translation>
        </message>
        <message>
            <source>These walls pass the whole verdict.</source>
            <translation>Ces murs satisfont à tout le verdict.</translation>
        </message>
        <message>
            <source>Theta_0 and Theta_1 must be numbers, and not negative.</source>
            <translation>Theta_0 et Theta_1 doivent être des nombres non négatifs.</translation>
        </message>
        <message>
            <source>They need the suite: run “verdict”.</source>
            <translation>Elles exigent la série : lancez « verdict ».</translation>
        </message>
        <message>
            <source>They take the tension that the base cannot, and must yield after the links.</source>
            <translation>Ils reprennent la traction que la base ne peut pas reprendre, et doivent se plastifier après les liens ductiles.</translation>
        </message>
        <message>
            <source>Thicken or lengthen the panels, or add walls.</source>
            <translation>Épaississez ou allongez les panneaux, ou ajoutez des murs.</translation>
        </message>
        <message>
            <source>Thicken or lengthen the panels, or lower any prestress.</source>
            <translation>Épaississez ou allongez les panneaux, ou réduisez la précontrainte s’il y en a.</translation>
        </message>
        <message>
            <source>Thicken or lengthen the piers.</source>
            <translation>Épaississez ou allongez les trumeaux.</translation>
        </message>
        <message>
            <source>Thicken the panel, lower the prestress, or move the tendons inwards.</source>
            <translation>Épaississez le panneau, réduisez la précontrainte ou rapprochez les câbles du centre.</translation>
        </message>
        <message>
            <source>Thicken the panel, or brace it between the floors.</source>
            <translation>Épaississez le panneau ou contreventez-le entre les planchers.</translation>
        </message>
        <message>
            <source>Thicken the panel, or lower the prestress.</source>
            <translation>Épaississez le panneau ou réduisez la précontrainte.</translation>
        </message>
        <message>
            <source>Thicken the panel, use stronger timber, or lower the prestress.</source>
            <translation>Épaississez le panneau, utilisez un bois plus résistant ou réduisez la précontrainte.</translation>
        </message>
        <message>
            <source>Thickness</source>
            <translation>Épaisseur</translation>
        </message>
        <message>
            <source>Thickness steps</source>
            <translation>Paliers d’épaisseur</translation>
        </message>
        <message>
            <source>Third mode</source>
            <translation>Troisième mode</translation>
        </message>
        <message>
            <source>This JSON is not a USGS reply with ASCE 7 design values, hazard curves or a disaggregation.</source>
            <translation>Ce JSON n’est pas une réponse de l’USGS contenant des valeurs de calcul de l’ASCE 7, des courbes d’aléa ou une désagrégation.</translation>
        </message>
        <message>
            <source>This design</source>
            <translation>Cette conception</translation>
        </message>
        <message>
            <source>This field is missing.</source>
            <translation>Ce champ manque.</translation>
        </message>
        <message>
            <source>This field is missing. Is “%1” a misspelling of it?</source>
            <translation>Ce champ manque. « %1 » en serait-il une graphie erronée?</translation>
        </message>
        <message>
            <source>This file holds a recorder's raw counts. Use the corrected record.</source>
            <translation>Ce fichier contient les comptes bruts d’un enregistreur. Utilisez l’accélérogramme corrigé.</translation>
        </message>
        <message>
            <source>This file holds a response spectrum, not a record of acceleration.</source>
            <translation>Ce fichier contient un spectre de réponse, non un accélérogramme.</translation>
        </message>
        <message>
            <source>This file holds displacement, not acceleration.</source>
            <translation>Ce fichier contient des déplacements, non des accélérations.</translation>
        </message>
        <message>
            <source>This file holds velocity, not acceleration.</source>
            <translation>Ce fichier contient des vitesses, non des accélérations.</translation>
        </message>
        <message>
            <source>This is a folder, not a file.</source>
            <translation>C’est un dossier, non un fichier.</translation>
        </message>
        <message>
            <source>This is a hazard curve, but it does not say which period it is for. Head its intensities such as “Sa(1.0) (g)” or “PGA (g)”.</source>
            <translation>C’est une courbe d’aléa, mais elle n’indique pas sa période. Intitulez ses intensités, par exemple « Sa(1.0) (g) » ou « PGA (g) ».</translation>
        </message>
        <message>
            <source>This is a plain number; leave out “%1”.</source>
            <translation>C’est un nombre sans unité; omettez « %1 ».</translation>
        </message>
        <message>
            <source>This is a point of the USGS grid next to the place that was asked for.</source>
            <translation>C’est un point de la grille de l’USGS voisin du lieu demandé.</translation>
        </message>
        <message>
            <source>This is a vertical component, applied horizontally.</source>
            <translation>C’est une composante verticale, appliquée horizontalement.</translation>
        </message>
        <message>
            <source>This is a vertical component.</source>
            <translation>C’est une composante verticale.</translation>
        </message>
        <message>
            <source>This is an uncorrected Volume 1 file. Use the Volume 2 file (.V2).</source>
            <translation>C’est un fichier Volume 1 non corrigé. Utilisez le fichier Volume 2 (.V2).</translation>
        </message>
        <message>
            <source>This is collapse in sidesway alone: the model has no panel forces. The full model counts the failure of panels and links too.</source>
            <translation>Il s’agit du seul effondrement latéral : ce modèle ne donne pas les efforts dans les panneaux. Le modèle complet compte aussi la rupture des panneaux et des liens.</translation>
        </message>
        <message>
            <source>This is neither a table of periods and Sa nor a known kind of hazard file.</source>
            <translation>Ce n’est ni un tableau de périodes et de Sa ni un type connu de fichier d’aléa.</translation>
        </message>
        <message>
            <source>This is not a Rockwood project: “format” must be “rockwood”.</source>
            <translation>Ce n’est pas un projet Rockwood : « format » doit valoir « rockwood ».</translation>
        </message>
        <message>
            <source>This is not a record in a known format, and it has no columns of plain numbers.</source>
            <translation>Ce n’est pas un accélérogramme d’un format connu, et il n’a pas de colonnes de simples nombres.</translation>
        </message>
        <message>
            <source>This is not a text DXF file: a group code should stand here. Save the drawing as ASCII DXF.</source>
            <translation>Ce n’est pas un fichier DXF texte : un code de groupe devrait se trouver ici. Enregistrez le dessin en DXF ASCII.</translation>
        </message>
        <message>
            <source>This is not a text file. Export the record as text or CSV.</source>
            <translation>Ce n’est pas un fichier texte. Exportez l’accélérogramme en texte ou en CSV.</translation>
        </message>
        <message>
            <source>This is not a text file. Unpack an archive, and save a workbook as XLSX or CSV.</source>
            <translation>Ce n’est pas un fichier texte. Décompressez une archive, et enregistrez un classeur en XLSX ou en CSV.</translation>
        </message>
        <message>
            <source>This is not valid JSON: %1.</source>
            <translation>Ce n’est pas du JSON valide : %1.</translation>
        </message>
        <message>
            <source>This kind of workbook is not read. Save it as XLSX or CSV, without a password.</source>
            <translation>Ce type de classeur n’est pas lu. Enregistrez-le en XLSX ou en CSV, sans mot de passe.</translation>
        </message>
        <message>
            <source>This line announces %1 values, but there are %2. The file may be truncated.</source>
            <translation>Cette ligne annonce %1 valeurs, mais il y en a %2. Le fichier est peut-être tronqué.</translation>
        </message>
        <message>
            <source>This method is meant for walls without dissipators, and gives them no credit. Design by displacements instead.</source>
            <translation>Cette méthode vise les murs sans dissipateurs et n’en tient aucun compte. Utilisez plutôt la conception par déplacements.</translation>
        </message>
        <message>
            <source>This must be %1, but is %2.</source>
            <translation>Il faut ici %1, et non %2.</translation>
        </message>
        <message>
            <source>This must be a list.</source>
            <translation>Il faut ici une liste.</translation>
        </message>
        <message>
            <source>This must be an object.</source>
            <translation>Il faut ici un objet.</translation>
        </message>
        <message>
            <source>This must be text.</source>
            <translation>Il faut ici du texte.</translation>
        </message>
        <message>
            <source>This option is for record files. For the units of the results, give --us or --si.</source>
            <translation>Cette option concerne les fichiers d’enregistrements. Pour les unités des résultats, donnez --us ou --si.</translation>
        </message>
        <message>
            <source>This program writes the reports, but it is missing or has crashed. It is built with the studio.</source>
            <translation>Ce programme rédige les rapports, mais il est absent ou a planté. Il est compilé avec le studio.</translation>
        </message>
        <message>
            <source>This row has %1 numbers, but the first has %2.</source>
            <translation>Cette ligne a %1 nombres, mais la première en a %2.</translation>
        </message>
        <message>
            <source>This row mixes numbers and words.</source>
            <translation>Cette ligne mêle des nombres et des mots.</translation>
        </message>
        <message>
            <source>This would overwrite the input “%1”. Choose another name.</source>
            <translation>Cela écraserait le fichier d’entrée « %1 ». Choisissez un autre nom.</translation>
        </message>
        <message>
            <source>Three dimensions</source>
            <translation>Trois dimensions</translation>
        </message>
        <message>
            <source>Timber crushing</source>
            <translation>Écrasement du bois</translation>
        </message>
        <message>
            <source>Timber splitting</source>
            <translation>Fendage du bois</translation>
        </message>
        <message>
            <source>Timber yield</source>
            <translation>Plastif. du bois</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Temps</translation>
        </message>
        <message>
            <source>Time step</source>
            <translation>Pas de temps</translation>
        </message>
        <message>
            <source>Times the design spectrum</source>
            <translation>Multiple du spectre de calcul</translation>
        </message>
        <message>
            <source>To generate or select, over all sources. At least 11 for each source in Zhu 2024 §4.7.3.</source>
            <translation>À générer ou à sélectionner, toutes sources réunies. Au moins 11 par source dans Zhu 2024 §4.7.3.</translation>
        </message>
        <message>
            <source>To storey</source>
            <translation>À l’étage</translation>
        </message>
        <message>
            <source>To the rupture where the file gives that, or else to the epicentre.</source>
            <translation>À la rupture si le fichier la donne, sinon à l’épicentre.</translation>
        </message>
        <message>
            <source>Toe of panel %1</source>
            <translation>Pointe du panneau %1</translation>
        </message>
        <message>
            <source>Toe strain</source>
            <translation>Déform. en pointe</translation>
        </message>
        <message>
            <source>Toe strain formula</source>
            <translation>Formule en pointe</translation>
        </message>
        <message>
            <source>Toe stress</source>
            <translation>Contrainte en pointe</translation>
        </message>
        <message>
            <source>Top force, which is zero up to a period of 0.7 s</source>
            <translation>Force au sommet, nulle jusqu’à une période de 0,7 s</translation>
        </message>
        <message>
            <source>Top storey</source>
            <translation>Dernier étage</translation>
        </message>
        <message>
            <source>Topographic factor</source>
            <translation>Coefficient topographique</translation>
        </message>
        <message>
            <source>Toronto, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)</source>
            <translation>Toronto, catégorie C, 2 % en 50 ans, CGC 2015 (indicatif)</translation>
        </message>
        <message>
            <source>Torsion</source>
            <translation>Torsion</translation>
        </message>
        <message>
            <source>Torsion and regularity</source>
            <translation>Torsion et régularité</translation>
        </message>
        <message>
            <source>Torsion under the code's forces</source>
            <translation>Torsion sous les forces du code</translation>
        </message>
        <message>
            <source>Torsional sensitivity limit</source>
            <translation>Sensibilité max. en torsion</translation>
        </message>
        <message>
            <source>Torsional sensitivity, at floor %1</source>
            <translation>Sensibilité à la torsion, au plancher %1</translation>
        </message>
        <message>
            <source>Torsional sensitivity, for the static method</source>
            <translation>Sensibilité à la torsion, pour la méthode statique</translation>
        </message>
        <message>
            <source>Total</source>
            <translation>Total</translation>
        </message>
        <message>
            <source>Total uncertainty β</source>
            <translation>Incertitude totale β</translation>
        </message>
        <message>
            <source>Traction elevator</source>
            <translation>Ascenseur à traction</translation>
        </message>
        <message>
            <source>Transfer</source>
            <translation>Transfert</translation>
        </message>
        <message>
            <source>Transformer</source>
            <translation>Transformateur</translation>
        </message>
        <message>
            <source>Truncate IDA at</source>
            <translation>Tronquer l’IDA à</translation>
        </message>
        <message>
            <source>Truncate at</source>
            <translation>Tronquer à</translation>
        </message>
        <message>
            <source>Tube area</source>
            <translation>Aire du tube</translation>
        </message>
        <message>
            <source>Tube length</source>
            <translation>Long. du tube</translation>
        </message>
        <message>
            <source>Turn it off once the figures have a source.</source>
            <translation>Désactivez-le une fois les valeurs appuyées par une source.</translation>
        </message>
        <message>
            <source>Turn the area of the flag-shaped loop into viscous damping.</source>
            <translation>Convertir l’aire de la boucle en drapeau en amortissement visqueux.</translation>
        </message>
        <message>
            <source>Two columns are headed as periods. Put the tables one above the other.</source>
            <translation>Deux colonnes sont intitulées comme des périodes. Placez les tableaux l’un au-dessus de l’autre.</translation>
        </message>
        <message>
            <source>Two cycles at %1</source>
            <translation>Deux cycles à %1</translation>
        </message>
        <message>
            <source>Two hazard curves are for the same period, %1.</source>
            <translation>Deux courbes d’aléa visent la même période, %1.</translation>
        </message>
        <message>
            <source>Two outputs would go to this one file. Give each its own name.</source>
            <translation>Deux sorties iraient dans ce même fichier. Donnez à chacune son propre nom.</translation>
        </message>
        <message>
            <source>Two tests fix the slopes with energy but cannot check them, and only up to %1. Add tests.</source>
            <translation>Deux essais fixent les pentes selon l’énergie sans pouvoir les vérifier, et seulement jusqu’à %1. Ajoutez des essais.</translation>
        </message>
        <message>
            <source>Type</source>
            <translation>Type</translation>
        </message>
        <message>
            <source>T° = φ° T₁, at each end. Ty is the yield force, for an anchorage that must develop the tendon. The suite gives every tendon the stress of the wall's most strained one.</source>
            <translation>T° = φ° T₁, à chaque extrémité. Ty est la force de plastification, pour un ancrage qui doit développer le câble. La série donne à chaque câble la contrainte du plus déformé du mur.</translation>
        </message>
        <message>
            <source>UFP</source>
            <translation>UFP</translation>
        </message>
        <message>
            <source>UFP group</source>
            <translation>Groupe d’UFP</translation>
        </message>
        <message>
            <source>UFP group, %1 × %2, bent to %3</source>
            <translation>Groupe d’UFP, %1 × %2, cintrées à %3</translation>
        </message>
        <message>
            <source>UFP groups</source>
            <translation>Groupes d’UFP</translation>
        </message>
        <message>
            <source>UFP overhang limit</source>
            <translation>Saillie permise des UFP</translation>
        </message>
        <message>
            <source>UFP strain</source>
            <translation>Déform. de l’UFP</translation>
        </message>
        <message>
            <source>UFP strain limit</source>
            <translation>Déform. max. UFP</translation>
        </message>
        <message>
            <source>UFP stroke</source>
            <translation>Course de l’UFP</translation>
        </message>
        <message>
            <source>UFP stroke limit</source>
            <translation>Course max. UFP</translation>
        </message>
        <message>
            <source>UFP stroke over πD</source>
            <translation>Course d’UFP sur πD</translation>
        </message>
        <message>
            <source>US</source>
            <translation>US</translation>
        </message>
        <message>
            <source>US allowable values</source>
            <translation>Valeurs admissibles (É.-U.)</translation>
        </message>
        <message>
            <source>US customary units in text, reports and drawings; the project's by default.</source>
            <translation>Unités américaines dans le texte, les rapports et les dessins; celles du projet par défaut.</translation>
        </message>
        <message>
            <source>Unacceptable responses</source>
            <translation>Réponses inacceptables</translation>
        </message>
        <message>
            <source>Undamaged</source>
            <translation>Intact</translation>
        </message>
        <message>
            <source>Under an anchor plate, on the whole thickness, from the supplier: the specified strength, or 2.40 times the allowable one. Only a building code's checks use it. Assumption where empty: the compressive strength.</source>
            <translation>Sous une plaque d’ancrage, sur toute l’épaisseur, selon le fournisseur : la résistance prévue, ou 2,40 fois la valeur admissible. Seules les vérifications d’un code du bâtiment l’utilisent. Hypothèse si vide : la résistance en compression.</translation>
        </message>
        <message>
            <source>Uniform hazard</source>
            <translation>Aléa uniforme</translation>
        </message>
        <message>
            <source>Unit</source>
            <translation>Unité</translation>
        </message>
        <message>
            <source>Units</source>
            <translation>Unités</translation>
        </message>
        <message>
            <source>Unloading must be stiffer than the pinching line: r₃ above r₄.</source>
            <translation>Le déchargement doit être plus rigide que la droite de pincement : r₃ supérieur à r₄.</translation>
        </message>
        <message>
            <source>Unloading ratio r₃</source>
            <translation>Déchargement r₃</translation>
        </message>
        <message>
            <source>Until it is fitted to tests, the one-degree model is linear, with rigid panels, elastic dissipators and no P-Δ. Design from the full model.</source>
            <translation>Tant qu’il n’est pas ajusté à des essais, le modèle à un degré de liberté est linéaire, à panneaux rigides, à dissipateurs élastiques et sans P-Δ. Concevez avec le modèle complet.</translation>
        </message>
        <message>
            <source>Until the wall rocks or yields</source>
            <translation>Jusqu’au bercement ou à la plastification du mur</translation>
        </message>
        <message>
            <source>Up to four storeys, Table 12.12-1 then allows 0.5% more drift.</source>
            <translation>Jusqu’à quatre étages, le tableau 12.12-1 permet alors 0,5 % de glissement de plus.</translation>
        </message>
        <message>
            <source>Upper joints</source>
            <translation>Joints supérieurs</translation>
        </message>
        <message>
            <source>Upwind of the building, by Sentence 4.1.7.3.(5).</source>
            <translation>En amont du bâtiment, selon le paragraphe 4.1.7.3. 5).</translation>
        </message>
        <message>
            <source>Usage: %1 [options]</source>
            <translation>Utilisation : %1 [options]</translation>
        </message>
        <message>
            <source>Use</source>
            <translation>Usage</translation>
        </message>
        <message>
            <source>Use a larger bend diameter, shorter panels or a lower design drift.</source>
            <translation>Utilisez un plus grand diamètre de pliage, des panneaux plus courts ou un glissement de calcul plus faible.</translation>
        </message>
        <message>
            <source>Use a stronger splice, longer deliveries or thicker panels.</source>
            <translation>Utilisez un joint plus résistant, des livraisons plus longues ou des panneaux plus épais.</translation>
        </message>
        <message>
            <source>Use a system for which you can justify a larger Rd.</source>
            <translation>Prenez un système pour lequel vous pouvez justifier un Rd plus grand.</translation>
        </message>
        <message>
            <source>Use a thinner plate or a larger bend diameter.</source>
            <translation>Utilisez une plaque plus mince ou un plus grand diamètre de pliage.</translation>
        </message>
        <message>
            <source>Use fewer and stronger plates, or spread them over more storeys.</source>
            <translation>Utilisez des plaques moins nombreuses et plus fortes, ou répartissez-les sur plus d’étages.</translation>
        </message>
        <message>
            <source>Use longer fuses, or UFPs of a larger diameter.</source>
            <translation>Utilisez des fusibles plus longs ou des UFP de plus grand diamètre.</translation>
        </message>
        <message>
            <source>Use more or other pairs of records, or widen the suite's matching range.</source>
            <translation>Prenez plus de paires d’accélérogrammes ou d’autres, ou élargissez la plage d’étalonnage de la série.</translation>
        </message>
        <message>
            <source>Use narrower plates, or thicken the panel.</source>
            <translation>Utilisez des plaques plus étroites ou épaississez le panneau.</translation>
        </message>
        <message>
            <source>Use stronger hold-downs, or a higher coupling ratio.</source>
            <translation>Utilisez des ancrages de retenue plus résistants ou un degré de couplage plus élevé.</translation>
        </message>
        <message>
            <source>Use stronger hold-downs, or weaker or stiffer links.</source>
            <translation>Utilisez des ancrages de retenue plus résistants, ou des liens ductiles moins résistants ou plus rigides.</translation>
        </message>
        <message>
            <source>Use stronger links, or a lower coupling ratio.</source>
            <translation>Utilisez des liens ductiles plus résistants ou un degré de couplage plus faible.</translation>
        </message>
        <message>
            <source>Use that alternative of the project in place of the present one.</source>
            <translation>Utiliser cette variante du projet à la place de la variante actuelle.</translation>
        </message>
        <message>
            <source>Use the empirical period</source>
            <translation>Utiliser la période empirique</translation>
        </message>
        <message>
            <source>Use your supplier's value.</source>
            <translation>Utilisez la valeur de votre fournisseur.</translation>
        </message>
        <message>
            <source>Usual practice, with the final prestress</source>
            <translation>Pratique courante, avec la précontrainte finale</translation>
        </message>
        <message>
            <source>Usually 0.005 s, and at most a twentieth of the first period.</source>
            <translation>Habituellement 0,005 s, et au plus le vingtième de la première période.</translation>
        </message>
        <message>
            <source>Value</source>
            <translation>Valeur</translation>
        </message>
        <message>
            <source>Value %1 of %2 is not a number.</source>
            <translation>La valeur %1 de %2 n’est pas un nombre.</translation>
        </message>
        <message>
            <source>Values</source>
            <translation>Valeurs</translation>
        </message>
        <message>
            <source>Values must rise, but %1 follows %2.</source>
            <translation>Les valeurs doivent croître, mais %1 suit %2.</translation>
        </message>
        <message>
            <source>Vancouver City Hall</source>
            <translation>Hôtel de ville de Vancouver</translation>
        </message>
        <message>
            <source>Vancouver, Vs30 450 m/s, 2% in 50 years (indicative values)</source>
            <translation>Vancouver, Vs30 450 m/s, 2 % en 50 ans (indicatif)</translation>
        </message>
        <message>
            <source>Variable air volume box</source>
            <translation>Boîte à volume d’air variable</translation>
        </message>
        <message>
            <source>Velocity pressure at the roof; c is 0.613 for Pa and m/s, or 0.00256 for psf and mph</source>
            <translation>Pression dynamique au toit; c vaut 0,613 en Pa et m/s, ou 0,00256 en psf et mph</translation>
        </message>
        <message>
            <source>Verdict</source>
            <translation>Verdict</translation>
        </message>
        <message>
            <source>Verify with the suite</source>
            <translation>Vérifier avec la série</translation>
        </message>
        <message>
            <source>Vertical</source>
            <translation>Verticale</translation>
        </message>
        <message>
            <source>Vertical components stay out of suites.</source>
            <translation>Les composantes verticales sont exclues des séries.</translation>
        </message>
        <message>
            <source>Vertical plies, in all</source>
            <translation>Plis verticaux, total</translation>
        </message>
        <message>
            <source>Victoria</source>
            <translation>Victoria</translation>
        </message>
        <message>
            <source>Victoria, class C, 2% in 50 years, Geological Survey of Canada 2015 (indicative values)</source>
            <translation>Victoria, catégorie C, 2 % en 50 ans, CGC 2015 (indicatif)</translation>
        </message>
        <message>
            <source>Vs30</source>
            <translation>Vs30</translation>
        </message>
        <message>
            <source>Wall</source>
            <translation>Mur</translation>
        </message>
        <message>
            <source>Wall %1 is skew to X and Y.</source>
            <translation>Le mur %1 est oblique par rapport à X et Y.</translation>
        </message>
        <message>
            <source>Wall %1 outside the floor</source>
            <translation>Mur %1 hors du plancher</translation>
        </message>
        <message>
            <source>Wall %1 overlaps wall %2.</source>
            <translation>Le mur %1 chevauche le mur %2.</translation>
        </message>
        <message>
            <source>Wall %1 reaches outside the floor.</source>
            <translation>Le mur %1 déborde du plancher.</translation>
        </message>
        <message>
            <source>Wall %1 through wall %2</source>
            <translation>Mur %1 à travers le mur %2</translation>
        </message>
        <message>
            <source>Wall finish</source>
            <translation>Revêtement mural</translation>
        </message>
        <message>
            <source>Wall partition</source>
            <translation>Cloison</translation>
        </message>
        <message>
            <source>Wall partition, metal studs</source>
            <translation>Cloison à montants métalliques</translation>
        </message>
        <message>
            <source>Wall type</source>
            <translation>Type de mur</translation>
        </message>
        <message>
            <source>Wall type %1 has neither prestress nor weight to hold it down.</source>
            <translation>Le type de mur %1 n’a ni précontrainte ni poids pour le retenir.</translation>
        </message>
        <message>
            <source>Wall type %1 has one panel, so its UFPs have no joint and do nothing.</source>
            <translation>Le type de mur %1 n’a qu’un panneau; ses UFP n’ont donc pas de joint et sont sans effet.</translation>
        </message>
        <message>
            <source>Wall type %1 has one panel, so its foundation beam joins nothing.</source>
            <translation>Le type de mur %1 n’a qu’un panneau; sa poutre de fondation ne relie donc rien.</translation>
        </message>
        <message>
            <source>Wall type %1 resists no moment at the design rotation in one direction of rocking. Bring its tendons nearer the centre, lower the prestress, or thicken the panel.</source>
            <translation>Le type de mur %1 ne reprend aucun moment à la rotation de calcul dans un sens de bercement. Rapprochez ses câbles du centre, réduisez la précontrainte ou épaississez le panneau.</translation>
        </message>
        <message>
            <source>Wall type %1 still has the placeholder values of the CUREE law. Enter those of your wall.</source>
            <translation>Le type de mur %1 a encore les valeurs provisoires de la loi CUREE. Saisissez celles de votre mur.</translation>
        </message>
        <message>
            <source>Wall type %1 uses the beam analogy, which takes a panel of one thickness that ends at its top floor.</source>
            <translation>Le type de mur %1 utilise l’analogie de la poutre, qui exige un panneau d’une seule épaisseur se terminant à son dernier plancher.</translation>
        </message>
        <message>
            <source>Wall type %1: %2</source>
            <translation>Type de mur %1 : %2</translation>
        </message>
        <message>
            <source>Wall types</source>
            <translation>Types de murs</translation>
        </message>
        <message>
            <source>Wall types are edited on the Walls page.</source>
            <translation>Les types de murs se modifient à la page Murs.</translation>
        </message>
        <message>
            <source>Walls</source>
            <translation>Murs</translation>
        </message>
        <message>
            <source>Walls and corners snap to grid lines.</source>
            <translation>Les murs et les coins s’accrochent aux axes.</translation>
        </message>
        <message>
            <source>Walls clear of each other</source>
            <translation>Murs dégagés entre eux</translation>
        </message>
        <message>
            <source>Walls on the floor</source>
            <translation>Murs sur le plancher</translation>
        </message>
        <message>
            <source>Warehouse</source>
            <translation>Entrepôt</translation>
        </message>
        <message>
            <source>Warning</source>
            <translation>Avertissement</translation>
        </message>
        <message>
            <source>Warnings</source>
            <translation>Avertissements</translation>
        </message>
        <message>
            <source>Was a percentage typed for a ratio? In the file, 0.02 is 2%.</source>
            <translation>Un pourcentage a-t-il été saisi au lieu d’un rapport? Dans le fichier, 0.02 vaut 2 %.</translation>
        </message>
        <message>
            <source>Was a weight in N typed for a mass in kg?</source>
            <translation>Un poids en N a-t-il été saisi au lieu d’une masse en kg?</translation>
        </message>
        <message>
            <source>Was another unit of length typed for metres?</source>
            <translation>Une autre unité de longueur a-t-elle été saisie au lieu des mètres?</translation>
        </message>
        <message>
            <source>Was kN/m³ or pcf typed for kg/m³?</source>
            <translation>Des kN/m³ ou des pcf ont-ils été saisis au lieu de kg/m³?</translation>
        </message>
        <message>
            <source>Was kPa or psf typed for Pa?</source>
            <translation>Des kPa ou des psf ont-ils été saisis au lieu de Pa?</translation>
        </message>
        <message>
            <source>Was m/s² or a percentage typed for g?</source>
            <translation>Des m/s² ou un pourcentage ont-ils été saisis au lieu de g?</translation>
        </message>
        <message>
            <source>Was mph or km/h typed for m/s?</source>
            <translation>Des mi/h ou des km/h ont-ils été saisis au lieu de m/s?</translation>
        </message>
        <message>
            <source>Wave number</source>
            <translation>Nombre d’onde</translation>
        </message>
        <message>
            <source>Weight</source>
            <translation>Poids</translation>
        </message>
        <message>
            <source>Weight of a panel</source>
            <translation>Poids d’un panneau</translation>
        </message>
        <message>
            <source>Weight on panel %1</source>
            <translation>Poids sur le panneau %1</translation>
        </message>
        <message>
            <source>Were kilometres typed for metres?</source>
            <translation>Des kilomètres ont-ils été saisis au lieu de mètres?</translation>
        </message>
        <message>
            <source>Were kilonewtons typed for newtons?</source>
            <translation>Des kilonewtons ont-ils été saisis au lieu de newtons?</translation>
        </message>
        <message>
            <source>Were tonnes or kN typed for kg, or is the plan not in metres?</source>
            <translation>Des tonnes ou des kN ont-ils été saisis au lieu de kg, ou le plan n’est-il pas en mètres?</translation>
        </message>
        <message>
            <source>What hazard files hold, joined by place, as the fields of a project's site.</source>
            <translation>Le contenu de fichiers d’aléa, réunis par lieu, sous la forme des champs du site d’un projet.</translation>
        </message>
        <message>
            <source>What the floor forces are in proportion to.</source>
            <translation>Ce à quoi les forces aux planchers sont proportionnelles.</translation>
        </message>
        <message>
            <source>What the gravity frame can follow. 5% in Zhu 2024 §3.6.4.</source>
            <translation>Ce que la charpente gravitaire peut suivre. 5 % dans Zhu 2024 §3.6.4.</translation>
        </message>
        <message>
            <source>What was tested: building, ufp, fuse or light-frame.</source>
            <translation>Ce qui a été mis à l’essai : building, ufp, fuse ou light-frame.</translation>
        </message>
        <message>
            <source>Where a study keeps its finished designs.</source>
            <translation>L’endroit où une étude conserve ses conceptions terminées.</translation>
        </message>
        <message>
            <source>Where empty: 0.1 + 0.1·μT, at most 0.4 (FEMA P695).</source>
            <translation>Si vide : 0,1 + 0,1·μT, au plus 0,4 (FEMA P695).</translation>
        </message>
        <message>
            <source>Where empty: 0.85, which serves a rigid building only. Below 1 Hz, work out your own.</source>
            <translation>Si vide : 0,85, qui ne vaut que pour un bâtiment rigide. Sous 1 Hz, calculez le vôtre.</translation>
        </message>
        <message>
            <source>Where empty: from the site's parameters, or else beyond the building's period.</source>
            <translation>Si vide : d’après les paramètres de l’emplacement, sinon au-delà de la période du bâtiment.</translation>
        </message>
        <message>
            <source>Where empty: from the site's parameters, or else from its spectrum by §21.4.</source>
            <translation>Si vide : d’après les paramètres de l’emplacement, sinon d’après son spectre selon le §21.4.</translation>
        </message>
        <message>
            <source>Where empty: that of the model.</source>
            <translation>Si vide : celle du modèle.</translation>
        </message>
        <message>
            <source>Where empty: that of the model. Below 1 Hz a building is dynamically sensitive.</source>
            <translation>Si vide : celle du modèle. Sous 1 Hz, un bâtiment est sensible aux effets dynamiques.</translation>
        </message>
        <message>
            <source>Where empty: the building's height.</source>
            <translation>Si vide : la hauteur du bâtiment.</translation>
        </message>
        <message>
            <source>Where empty: the greater of 2·T₁ and 1.5 s (Zhu 2024 §4.7.3). A rocking wall's effective period may be longer.</source>
            <translation>Si vide : la plus grande de 2·T₁ et de 1,5 s (Zhu 2024 §4.7.3). La période effective d’un mur berçant peut être plus longue.</translation>
        </message>
        <message>
            <source>Where empty: the lesser of 0.15·T₁ and the period at which the modes reach 90% of the mass (Zhu 2024 §4.7.3).</source>
            <translation>Si vide : la moindre de 0,15·T₁ et de la période où les modes atteignent 90 % de la masse (Zhu 2024 §4.7.3).</translation>
        </message>
        <message>
            <source>Where the lower left corner of the drawing lies in the plan.</source>
            <translation>Position du coin inférieur gauche du dessin dans le plan.</translation>
        </message>
        <message>
            <source>Where the pushover ends. Usually 3 to 5%.</source>
            <translation>Là où la poussée s’arrête. Habituellement de 3 à 5 %.</translation>
        </message>
        <message>
            <source>Where the suite is synthetic, new walls must have this much more than the least collapse margin, since real records may ask for more. Above nine storeys it grows, by up to 1.4 times.</source>
            <translation>Avec une série synthétique, les nouveaux murs doivent dépasser d’autant la marge minimale à l’effondrement, car des enregistrements réels peuvent demander plus. Au-delà de neuf étages, cette réserve croît, jusqu’à 1,4 fois.</translation>
        </message>
        <message>
            <source>Whether the building passes: layout, design, code, suite and collapse, both ways.</source>
            <translation>Si le bâtiment est conforme : disposition, conception, code, série et effondrement, dans les deux directions.</translation>
        </message>
        <message>
            <source>Whether the intensity is each record's own Sa(T₁) or the suite's median. FEMA P695 uses the median, after normalising the records by peak ground velocity.</source>
            <translation>L’intensité est soit le Sa(T₁) de chaque accélérogramme, soit la médiane de la série. Le FEMA P695 utilise la médiane, après normalisation des accélérogrammes par la vitesse maximale du sol.</translation>
        </message>
        <message>
            <source>Whether the model has the final prestress or the initial one.</source>
            <translation>Indique si le modèle a la précontrainte finale ou initiale.</translation>
        </message>
        <message>
            <source>Whole wall, F°</source>
            <translation>Mur entier, F°</translation>
        </message>
        <message>
            <source>Why</source>
            <translation>Raison</translation>
        </message>
        <message>
            <source>Widen the gap, or recess the plates into the panels' edges.</source>
            <translation>Élargissez le jeu ou encastrez les plaques dans les rives des panneaux.</translation>
        </message>
        <message>
            <source>Widen the suite's matching range.</source>
            <translation>Élargissez la plage d’étalonnage de la série.</translation>
        </message>
        <message>
            <source>Width across the wind</source>
            <translation>Largeur en travers du vent</translation>
        </message>
        <message>
            <source>Wind</source>
            <translation>Vent</translation>
        </message>
        <message>
            <source>Wind as a floor</source>
            <translation>Minimum dû au vent</translation>
        </message>
        <message>
            <source>Wind force along X</source>
            <translation>Force du vent selon X</translation>
        </message>
        <message>
            <source>Wind force along Y</source>
            <translation>Force du vent selon Y</translation>
        </message>
        <message>
            <source>Wind in service</source>
            <translation>Vent de service</translation>
        </message>
        <message>
            <source>Wind is checked with any design method, and with no code.</source>
            <translation>Le vent est vérifié avec toute méthode de conception, et même sans code.</translation>
        </message>
        <message>
            <source>Wind load</source>
            <translation>Charge de vent</translation>
        </message>
        <message>
            <source>Wind moment</source>
            <translation>Moment du vent</translation>
        </message>
        <message>
            <source>Wind moment along X</source>
            <translation>Moment du vent en X</translation>
        </message>
        <message>
            <source>Wind moment along Y</source>
            <translation>Moment du vent en Y</translation>
        </message>
        <message>
            <source>Wind on each floor</source>
            <translation>Vent sur chaque plancher</translation>
        </message>
        <message>
            <source>Wind: base moment, unfactored</source>
            <translation>Vent : moment à la base, non pondéré</translation>
        </message>
        <message>
            <source>Wind: base shear, unfactored</source>
            <translation>Vent : cisaillement à la base, non pondéré</translation>
        </message>
        <message>
            <source>Winkler bed</source>
            <translation>Lit de Winkler</translation>
        </message>
        <message>
            <source>Winkler section</source>
            <translation>Section de Winkler</translation>
        </message>
        <message>
            <source>With fewer than 20 contact strips, wall type %1 reaches its timber limit states too late, or never.</source>
            <translation>Avec moins de 20 bandes de contact, le type de mur %1 atteint les états limites du bois trop tard, ou jamais.</translation>
        </message>
        <message>
            <source>With fuses</source>
            <translation>Avec fusibles</translation>
        </message>
        <message>
            <source>With its axial force</source>
            <translation>Avec son effort axial</translation>
        </message>
        <message>
            <source>With no code, φ is 1</source>
            <translation>Sans code, φ vaut 1</translation>
        </message>
        <message>
            <source>With no collapse storey drift, given demands never count as a collapse.</source>
            <translation>Sans glissement d’étage d’effondrement, les demandes données ne comptent jamais comme un effondrement.</translation>
        </message>
        <message>
            <source>With no floor load and no weight, nothing seats the piers on their base.</source>
            <translation>Sans charge de plancher ni poids, rien n’appuie les trumeaux sur leur base.</translation>
        </message>
        <message>
            <source>With no prestress and no weight, nothing holds the panel down.</source>
            <translation>Sans précontrainte ni poids, rien ne retient le panneau.</translation>
        </message>
        <message>
            <source>With the initial prestress: %1</source>
            <translation>Avec la précontrainte initiale : %1</translation>
        </message>
        <message>
            <source>With the walls' own β: %1</source>
            <translation>Avec le β propre aux murs : %1</translation>
        </message>
        <message>
            <source>With Δ from the storey drifts below</source>
            <translation>Avec Δ tiré des glissements d’étage ci-dessous</translation>
        </message>
        <message>
            <source>Within the wall: joint %1, on its left side</source>
            <translation>Dans le mur : joint %1, sur son côté gauche</translation>
        </message>
        <message>
            <source>Wobble friction Kf, a metre</source>
            <translation>Frottement Kf, par mètre</translation>
        </message>
        <message>
            <source>Worker-days, few</source>
            <translation>Jours-pers., petite qté</translation>
        </message>
        <message>
            <source>Worker-days, many</source>
            <translation>Jours-pers., grande qté</translation>
        </message>
        <message>
            <source>Workers on each floor</source>
            <translation>Ouvriers par étage</translation>
        </message>
        <message>
            <source>Works out each wall type's long-term prestress loss. The loss that is typed in then counts only where it is larger.</source>
            <translation>Calcule la perte de précontrainte à long terme de chaque type de mur. La perte saisie ne compte alors que si elle est plus grande.</translation>
        </message>
        <message>
            <source>Write V for each vertical ply of %1 and X for each cross one, such as VXVXV.</source>
            <translation>Écrivez V pour chaque pli vertical de %1 et X pour chaque pli transversal, comme VXVXV.</translation>
        </message>
        <message>
            <source>Write an OpenSeesPy script of the model, or the drawings.</source>
            <translation>Écrire un script OpenSeesPy du modèle, ou les dessins.</translation>
        </message>
        <message>
            <source>Write it as /json/pointer=VALUE, such as /design/roof_drift=0.015.</source>
            <translation>Écrivez-le sous la forme /json/pointer=VALEUR, par exemple /design/roof_drift=0.015.</translation>
        </message>
        <message>
            <source>Write the report as PDF or DOCX, or its tables as XLSX or CSV.</source>
            <translation>Écrire le rapport en PDF ou DOCX, ou ses tableaux en XLSX ou CSV.</translation>
        </message>
        <message>
            <source>Wrote %1</source>
            <translation>Fichier écrit : %1</translation>
        </message>
        <message>
            <source>X and Y</source>
            <translation>X et Y</translation>
        </message>
        <message>
            <source>XML and web pages are not read. Export CSV from OpenQuake, or save the USGS reply as JSON.</source>
            <translation>Le XML et les pages Web ne sont pas lus. Exportez en CSV depuis OpenQuake, ou enregistrez la réponse de l’USGS en JSON.</translation>
        </message>
        <message>
            <source>X° = φ° X₁ + Xh, where X₁ is the largest in the push and Xh is from the higher modes. The keys take all the shear, with no help from friction.</source>
            <translation>X° = φ° X₁ + Xh, où X₁ est le maximum de la poussée et Xh vient des modes supérieurs. Les clés reprennent tout le cisaillement, sans l’aide du frottement.</translation>
        </message>
        <message>
            <source>YCLT</source>
            <translation>YCLT</translation>
        </message>
        <message>
            <source>YEDD</source>
            <translation>YEDD</translation>
        </message>
        <message>
            <source>YFND</source>
            <translation>YFND</translation>
        </message>
        <message>
            <source>YHD</source>
            <translation>YHD</translation>
        </message>
        <message>
            <source>YLK</source>
            <translation>YLK</translation>
        </message>
        <message>
            <source>YPT</source>
            <translation>YPT</translation>
        </message>
        <message>
            <source>Yield force</source>
            <translation>Force de plastification</translation>
        </message>
        <message>
            <source>Yield force of one UFP</source>
            <translation>Force de plastification d’une UFP</translation>
        </message>
        <message>
            <source>Yield pressure</source>
            <translation>Pression de plastif.</translation>
        </message>
        <message>
            <source>Yield stress</source>
            <translation>Limite élastique</translation>
        </message>
        <message>
            <source>Yielding leaves a set</source>
            <translation>Tassement permanent</translation>
        </message>
        <message>
            <source>Yielding length</source>
            <translation>Longueur ductile</translation>
        </message>
        <message>
            <source>Your code may cap it. Where empty: the model's first period.</source>
            <translation>Votre code peut la plafonner. Si vide : la première période du modèle.</translation>
        </message>
        <message>
            <source>Your input: ASCE 7-22 does not list rocking timber walls.</source>
            <translation>Votre donnée : l’ASCE 7-22 ne répertorie pas les murs berçants en bois.</translation>
        </message>
        <message>
            <source>Your input: Table 4.1.8.9 does not list rocking timber walls. It gives 1.0 for an unlisted system, and Rd = 2.0 with Ro = 1.5 for moderately ductile platform CLT.</source>
            <translation>Votre donnée : le tableau 4.1.8.9 ne répertorie pas les murs berçants en bois. Il donne 1,0 pour un système non répertorié, et Rd = 2,0 avec Ro = 1,5 pour le CLT de type plateforme de ductilité moyenne.</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. %1</source>
            <translation>Zhu 2024 éq. %1</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 2-7.</source>
            <translation>Zhu 2024 éq. 2-7.</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 3-4, against yield</source>
            <translation>Zhu 2024 éq. 3-4, par rapport à la plastification</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 3-6, scaled from the demand to the resistance</source>
            <translation>Zhu 2024 éq. 3-6, portée de la demande à la résistance</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 3-6; capacity as in Kovacs and Wiebe 2019</source>
            <translation>Zhu 2024 éq. 3-6; capacité selon Kovacs et Wiebe 2019</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 3-8 and 3-10</source>
            <translation>Zhu 2024 éq. 3-8 et 3-10</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 4-15, corrected</source>
            <translation>Zhu 2024 éq. 4-15, corrigée</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 4-18, with the UFPs</source>
            <translation>Zhu 2024, éq. 4-18, avec les UFP</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 4-21, against crushing</source>
            <translation>Zhu 2024 éq. 4-21, par rapport à l’écrasement</translation>
        </message>
        <message>
            <source>Zhu 2024 Eq. 4-7, corrected</source>
            <translation>Zhu 2024 éq. 4-7, corrigée</translation>
        </message>
        <message>
            <source>Zhu 2024 gives two, five to ten times apart. With Eq. 4-21 the toe may yield and is checked against crushing; with Eq. 3-4 it is checked against yield.</source>
            <translation>Zhu 2024 en donne deux, qui diffèrent d’un facteur de cinq à dix. Avec l’éq. 4-21, la pointe peut se plastifier et est vérifiée à l’écrasement; avec l’éq. 3-4, elle est vérifiée à la plastification.</translation>
        </message>
        <message>
            <source>Zhu 2024 uses 1.9 kPa (§4.5) and 4.8 kPa (§3.6.1) for offices.</source>
            <translation>Zhu 2024 utilise 1,9 kPa (§4.5) et 4,8 kPa (§3.6.1) pour des bureaux.</translation>
        </message>
        <message>
            <source>Zhu 2024 §%1</source>
            <translation>Zhu 2024 §%1</translation>
        </message>
        <message>
            <source>Zhu 2024 §3.6.1 uses 300 MPa for mild steel and 900 MPa for tendons.</source>
            <translation>Zhu 2024 §3.6.1 utilise 300 MPa pour l’acier doux et 900 MPa pour les câbles.</translation>
        </message>
        <message>
            <source>Zhu 2024 §4.5, with P-Δ</source>
            <translation>Zhu 2024 §4.5, avec P-Δ</translation>
        </message>
        <message>
            <source>a damage state has no cost or no time</source>
            <translation>un état de dommage n’a pas de coût ou pas de durée</translation>
        </message>
        <message>
            <source>a design has no margin</source>
            <translation>une conception n’a pas de marge</translation>
        </message>
        <message>
            <source>a force reduction factor of %1</source>
            <translation>un facteur de réduction des forces de %1</translation>
        </message>
        <message>
            <source>a limit has no median or no dispersion</source>
            <translation>une limite n’a pas de médiane ou pas de dispersion</translation>
        </message>
        <message>
            <source>a list</source>
            <translation>une liste</translation>
        </message>
        <message>
            <source>a list of numbers, or the name of a file in the archive</source>
            <translation>une liste de nombres, ou le nom d’un fichier de l’archive</translation>
        </message>
        <message>
            <source>a number</source>
            <translation>un nombre</translation>
        </message>
        <message>
            <source>a skew wall ties the two directions together</source>
            <translation>un mur oblique lie les deux directions</translation>
        </message>
        <message>
            <source>a whole number</source>
            <translation>un nombre entier</translation>
        </message>
        <message>
            <source>an object</source>
            <translation>un objet</translation>
        </message>
        <message>
            <source>below %1</source>
            <translation>moins de %1</translation>
        </message>
        <message>
            <source>borehole</source>
            <translation>en forage</translation>
        </message>
        <message>
            <source>cancelled</source>
            <translation>annulé</translation>
        </message>
        <message>
            <source>collapse</source>
            <translation>effondrement</translation>
        </message>
        <message>
            <source>collapsed</source>
            <translation>effondré</translation>
        </message>
        <message>
            <source>completed</source>
            <translation>terminé</translation>
        </message>
        <message>
            <source>did not converge</source>
            <translation>non convergé</translation>
        </message>
        <message>
            <source>error: %1</source>
            <translation>erreur : %1</translation>
        </message>
        <message>
            <source>first-mode pushover's peak, %1, over the design shear</source>
            <translation>pic de la poussée au premier mode, %1, sur le cisaillement de calcul</translation>
        </message>
        <message>
            <source>flagged by its producer: see the comments in the file</source>
            <translation>signalé par son producteur : voir les commentaires du fichier</translation>
        </message>
        <message>
            <source>it has no comments. Move this one to “notes”</source>
            <translation>ce format n’admet pas de commentaires. Déplacez celui-ci dans « notes »</translation>
        </message>
        <message>
            <source>its damage states name different demands</source>
            <translation>ses états de dommage nomment des demandes différentes</translation>
        </message>
        <message>
            <source>its demand (%1) is not known in some storey or direction</source>
            <translation>sa demande (%1) est inconnue à un étage ou dans une direction</translation>
        </message>
        <message>
            <source>its medians do not rise with its limits</source>
            <translation>ses médianes ne croissent pas avec ses limites</translation>
        </message>
        <message>
            <source>its quantity cannot be turned into %1</source>
            <translation>sa quantité ne peut pas être convertie en %1</translation>
        </message>
        <message>
            <source>libxlsxwriter cannot be loaded: %1</source>
            <translation>Impossible de charger libxlsxwriter : %1</translation>
        </message>
        <message>
            <source>line %1</source>
            <translation>ligne %1</translation>
        </message>
        <message>
            <source>median over MCE intensity</source>
            <translation>médiane sur intensité du MCE</translation>
        </message>
        <message>
            <source>needs a hazard curve</source>
            <translation>exige une courbe d’aléa</translation>
        </message>
        <message>
            <source>needs a hazard curve at T₁</source>
            <translation>exige une courbe d’aléa à T₁</translation>
        </message>
        <message>
            <source>never reached</source>
            <translation>jamais atteinte</translation>
        </message>
        <message>
            <source>no fit</source>
            <translation>non ajustée</translation>
        </message>
        <message>
            <source>no library has it</source>
            <translation>aucune bibliothèque ne le contient</translation>
        </message>
        <message>
            <source>none</source>
            <translation>aucun</translation>
        </message>
        <message>
            <source>not assessed</source>
            <translation>non évalué</translation>
        </message>
        <message>
            <source>not before collapse</source>
            <translation>pas avant l’effondrement</translation>
        </message>
        <message>
            <source>not checked</source>
            <translation>non vérifié</translation>
        </message>
        <message>
            <source>not closed</source>
            <translation>non fermé</translation>
        </message>
        <message>
            <source>not set</source>
            <translation>non défini</translation>
        </message>
        <message>
            <source>nothing locked</source>
            <translation>des paramètres tous libres</translation>
        </message>
        <message>
            <source>one of %1</source>
            <translation>une valeur parmi %1</translation>
        </message>
        <message>
            <source>panels up to %1 long</source>
            <translation>des panneaux d’au plus %1 de long</translation>
        </message>
        <message>
            <source>pass</source>
            <translation>OK</translation>
        </message>
        <message>
            <source>record-to-record %1, and the three ratings</source>
            <translation>%1 entre accélérogrammes, et les trois cotes</translation>
        </message>
        <message>
            <source>remove the comma before the closing bracket</source>
            <translation>retirez la virgule avant le crochet ou l’accolade de fermeture</translation>
        </message>
        <message>
            <source>sheet “%1”</source>
            <translation>feuille « %1 »</translation>
        </message>
        <message>
            <source>t / D, Zhu 2024 §4.4; the limit is an assumption</source>
            <translation>t / D, Zhu 2024 §4.4; la limite est une hypothèse</translation>
        </message>
        <message>
            <source>text in quotation marks</source>
            <translation>du texte entre guillemets</translation>
        </message>
        <message>
            <source>the MCE spectrum at T₁</source>
            <translation>le spectre du MCE à T₁</translation>
        </message>
        <message>
            <source>the NDS (LRFD)</source>
            <translation>la NDS (LRFD)</translation>
        </message>
        <message>
            <source>the building has no storeys %1 to %2</source>
            <translation>le bâtiment n’a pas d’étages %1 à %2</translation>
        </message>
        <message>
            <source>the first in most records</source>
            <translation>le premier pour la plupart des accélérogrammes</translation>
        </message>
        <message>
            <source>the floors' centres of mass are offset</source>
            <translation>les centres de masse des planchers sont décalés</translation>
        </message>
        <message>
            <source>the hazard curve at T₁</source>
            <translation>la courbe d’aléa à T₁</translation>
        </message>
        <message>
            <source>the model's first mode</source>
            <translation>le premier mode du modèle</translation>
        </message>
        <message>
            <source>the rest not assessed</source>
            <translation>le reste n’est pas évalué</translation>
        </message>
        <message>
            <source>the weights of a limit do not add up to 1</source>
            <translation>la somme des poids d’une limite ne vaut pas 1</translation>
        </message>
        <message>
            <source>to the left</source>
            <translation>vers la gauche</translation>
        </message>
        <message>
            <source>to the right</source>
            <translation>vers la droite</translation>
        </message>
        <message>
            <source>true or false</source>
            <translation>true ou false</translation>
        </message>
        <message>
            <source>twice as many walls</source>
            <translation>deux fois plus de murs</translation>
        </message>
        <message>
            <source>uncorrected</source>
            <translation>non corrigé</translation>
        </message>
        <message>
            <source>walls that stop below the roof leave the storeys unbalanced</source>
            <translation>des murs qui s’arrêtent sous le toit déséquilibrent les étages</translation>
        </message>
        <message>
            <source>warning: %1</source>
            <translation>avertissement : %1</translation>
        </message>
        <message>
            <source>x</source>
            <translation>x</translation>
        </message>
        <message>
            <source>y</source>
            <translation>y</translation>
        </message>
        <message>
            <source>Δg in Ho et al. 2016 Eq. 15. Assumption: 10 mm.</source>
            <translation>Δg dans Ho et al. 2016 éq. 15. Hypothèse : 10 mm.</translation>
        </message>
        <message>
            <source>ρ is the engineer's input</source>
            <translation>ρ est une donnée de l’ingénieur</translation>
        </message>
        <message>
            <source>σ of ln Sa</source>
            <translation>σ de ln Sa</translation>
        </message>
        <message>
            <source>φ in compression; the compressive strength is assumed</source>
            <translation>φ en compression; la résistance en compression est supposée</translation>
        </message>
        <message>
            <source>φ in compression; the strength is the supplier's</source>
            <translation>φ en compression; la résistance est celle du fournisseur</translation>
        </message>
        <message>
            <source>φ is the engineer's input</source>
            <translation>φ est une donnée de l’ingénieur</translation>
        </message>
        <message>
            <source>φ of CSA O86 8.4.3; the strength in plane is an input</source>
            <translation>φ de CSA O86 8.4.3; la résistance dans le plan est une donnée</translation>
        </message>
        <message>
            <source>φ of CSA O86 8.4.4; the strength is the supplier's</source>
            <translation>φ de CSA O86 8.4.4; la résistance est celle du fournisseur</translation>
        </message>
        <message>
            <source>φ of NDS N.3.2; the strength in plane is an input</source>
            <translation>φ de NDS N.3.2; la résistance dans le plan est une donnée</translation>
        </message>
        <message>
            <source>φ of NDS N.3.2; the strength is the supplier's</source>
            <translation>φ de NDS N.3.2; la résistance est celle du fournisseur</translation>
        </message>
        <message>
            <source>“%1” does not say over what time the hazard curve counts. Head it “Annual rate of exceedance”, “Probability in 50 years” or “Return period”.</source>
            <translation>« %1 » n’indique pas sur quelle durée porte la courbe d’aléa. Intitulez la colonne « Taux annuel de dépassement », « Probabilité en 50 ans » ou « Période de retour ».</translation>
        </message>
        <message>
            <source>“%1” does not take this option.</source>
            <translation>« %1 » n’accepte pas cette option.</translation>
        </message>
        <message>
            <source>“%1” has no use for this option, so it changes nothing.</source>
            <translation>« %1 » ne se sert pas de cette option, qui ne change donc rien.</translation>
        </message>
        <message>
            <source>“%1” is given twice in the same object.</source>
            <translation>« %1 » figure deux fois dans le même objet.</translation>
        </message>
        <message>
            <source>“%1” is left out: it has fewer than two periods with a value.</source>
            <translation>« %1 » est écarté : moins de deux périodes ont une valeur.</translation>
        </message>
        <message>
            <source>“%1” is neither PGA nor a period.</source>
            <translation>« %1 » n’est ni PGA ni une période.</translation>
        </message>
        <message>
            <source>“%1” is not PGA or a spectral acceleration, and is left out.</source>
            <translation>« %1 » n’est ni PGA ni une accélération spectrale, et est écarté.</translation>
        </message>
        <message>
            <source>“%1” is not a demand such as PID-3-1.</source>
            <translation>« %1 » n’est pas une demande comme PID-3-1.</translation>
        </message>
        <message>
            <source>“%1” is not a finite number.</source>
            <translation>« %1 » n’est pas un nombre fini.</translation>
        </message>
        <message>
            <source>“%1” is not a number.</source>
            <translation>« %1 » n’est pas un nombre.</translation>
        </message>
        <message>
            <source>“%1” is not a unit for this value. Try %2.</source>
            <translation>« %1 » n’est pas une unité de cette valeur. Essayez %2.</translation>
        </message>
        <message>
            <source>“%1” is not a unit of acceleration.</source>
            <translation>« %1 » n’est pas une unité d’accélération.</translation>
        </message>
        <message>
            <source>“%1” is not a unit of length and one of force, such as “mm,kN” or “in,kip”.</source>
            <translation>« %1 » n’est pas une unité de longueur et une de force, comme « mm,kN » ou « in,kip ».</translation>
        </message>
        <message>
            <source>“%1” is not an annual probability, or it is given twice.</source>
            <translation>« %1 » n’est pas une probabilité annuelle, ou figure deux fois.</translation>
        </message>
        <message>
            <source>“%1” is not one of %2.</source>
            <translation>« %1 » ne fait pas partie de %2.</translation>
        </message>
        <message>
            <source>“%1” is not one of the choices for %2.</source>
            <translation>« %1 » ne fait pas partie des choix pour %2.</translation>
        </message>
        <message>
            <source>“%1” is zero at %2 of its periods, which are left out.</source>
            <translation>« %1 » est nul à %2 de ses périodes, qui sont écartées.</translation>
        </message>
        <message>
            <source>“rockwood-cli COMMAND --help” gives a command's own options, and an example.</source>
            <translation>« rockwood-cli COMMANDE --help » donne les options propres à une commande, et un exemple.</translation>
        </message>
        <message>
            <source>○ There is no verdict: no check fails so far, but not all have been made.</source>
            <translation>○ Pas de verdict : aucune vérification n’échoue jusqu’ici, mais elles n’ont pas toutes été faites.</translation>
        </message>
        <message>
            <source>○ no verdict</source>
            <translation>○ pas de verdict</translation>
        </message>
        <message>
            <source>✓ %1: from %2 to %3, the mean of %4 records is at least %5 of the target.</source>
            <translation>✓ %1 : de %2 à %3, la moyenne de %4 accélérogrammes vaut au moins %5 de la cible.</translation>
        </message>
        <message>
            <source>✓ FEMA P695: the margin of %1 meets the %2 needed. Collapse at the MCE: %3.</source>
            <translation>✓ FEMA P695 : la marge de %1 atteint la valeur requise de %2. Effondrement au MCE : %3.</translation>
        </message>
        <message>
            <source>✓ Storey drift over %1 records: median %2, within %3. 84th percentile %4; collapses %5.</source>
            <translation>✓ Glissement d’étage sur %1 accélérogrammes : médiane de %2, dans la limite de %3. 84e centile : %4; effondrements : %5.</translation>
        </message>
        <message>
            <source>✓ The building passes all %1 checks.</source>
            <translation>✓ Le bâtiment satisfait aux %1 vérifications.</translation>
        </message>
        <message>
            <source>✓ passes</source>
            <translation>✓ conforme</translation>
        </message>
        <message>
            <source>✗ %1 fails along %2 (%3). %4</source>
            <translation>✗ %1 : échec selon %2 (%3). %4</translation>
        </message>
        <message>
            <source>✗ %1 of %2 records collapse, which is more than a tenth. The median storey drift is %3.</source>
            <translation>✗ %1 accélérogrammes sur %2 causent l’effondrement, soit plus du dixième. Le glissement d’étage médian est de %3.</translation>
        </message>
        <message>
            <source>✗ %1: from %2 to %3, the mean of %4 records falls to %5 of the target, below 90%.</source>
            <translation>✗ %1 : de %2 à %3, la moyenne de %4 accélérogrammes tombe à %5 de la cible, sous 90 %.</translation>
        </message>
        <message>
            <source>✗ %1: there are no records.</source>
            <translation>✗ %1 : il n’y a aucun accélérogramme.</translation>
        </message>
        <message>
            <source>✗ FEMA P695: the margin of %1 is below the %2 needed. Collapse at the MCE: %3.</source>
            <translation>✗ FEMA P695 : la marge de %1 est sous la valeur requise de %2. Effondrement au MCE : %3.</translation>
        </message>
        <message>
            <source>✗ Storey drift over %1 records: median %2, above %3. 84th percentile %4; collapses %5.</source>
            <translation>✗ Glissement d’étage sur %1 accélérogrammes : médiane de %2, au-delà de %3. 84e centile : %4; effondrements : %5.</translation>
        </message>
        <message>
            <source>✗ The building fails %1 of %2 checks.</source>
            <translation>✗ Le bâtiment échoue à %1 des %2 vérifications.</translation>
        </message>
        <message>
            <source>✗ There is no verdict on drift: %1 of %2 runs did not converge.</source>
            <translation>✗ Aucun verdict sur le glissement : %1 analyses sur %2 n’ont pas convergé.</translation>
        </message>
        <message>
            <source>✗ fails</source>
            <translation>✗ échec</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::AlternativesSheet</name>
        <message>
            <source>Alternatives</source>
            <translation>Variantes</translation>
        </message>
        <message>
            <source>Choose New to keep these walls and try others beside them. They are saved with the project.</source>
            <translation>Choisissez Nouveau pour garder ces murs et en essayer d’autres à côté. Ils sont enregistrés avec le projet.</translation>
        </message>
        <message>
            <source>Every other page shows “%1”. The curves are along %2.</source>
            <translation>Toutes les autres pages montrent « %1 ». Les courbes sont selon %2.</translation>
        </message>
        <message>
            <source>Keep these walls, and go on with a copy under a new name</source>
            <translation>Garder ces murs, et poursuivre avec une copie sous un nouveau nom</translation>
        </message>
        <message>
            <source>New</source>
            <translation>Nouveau</translation>
        </message>
        <message>
            <source>New alternative</source>
            <translation>Nouvelle variante</translation>
        </message>
        <message>
            <source>Remove the alternative</source>
            <translation>Supprimer la variante</translation>
        </message>
        <message>
            <source>Rename the alternative</source>
            <translation>Renommer la variante</translation>
        </message>
        <message>
            <source>Result shown</source>
            <translation>Résultat affiché</translation>
        </message>
        <message>
            <source>Switch to %1</source>
            <translation>Passer à %1</translation>
        </message>
        <message>
            <source>The alternative that every page shows</source>
            <translation>La variante que montrent toutes les pages</translation>
        </message>
        <message>
            <source>Unit prices, assumed</source>
            <translation>Prix unitaires supposés</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Autosave</name>
        <message>
            <source>Autosave is not working. %1</source>
            <translation>L’enregistrement automatique ne fonctionne pas. %1</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::BriefForm</name>
        <message>
            <source>&amp;Code</source>
            <translation>&amp;Code</translation>
        </message>
        <message>
            <source>&amp;Height of the others</source>
            <translation>&amp;Hauteur des autres étages</translation>
        </message>
        <message>
            <source>&amp;Name</source>
            <translation>&amp;Nom</translation>
        </message>
        <message>
            <source>&amp;Plan</source>
            <translation>&amp;Plan</translation>
        </message>
        <message>
            <source>&amp;Risk category</source>
            <translation>Catégorie de &amp;risque</translation>
        </message>
        <message>
            <source>&amp;Site</source>
            <translation>&amp;Site</translation>
        </message>
        <message>
            <source>&amp;Use</source>
            <translation>&amp;Usage</translation>
        </message>
        <message>
            <source>ASCE 7-22</source>
            <translation>ASCE 7-22</translation>
        </message>
        <message>
            <source>Basic wind speed</source>
            <translation>Vitesse de base du vent</translation>
        </message>
        <message>
            <source>Building</source>
            <translation>Bâtiment</translation>
        </message>
        <message>
            <source>Cd, assumed</source>
            <translation>Cd, supposé</translation>
        </message>
        <message>
            <source>Code and site</source>
            <translation>Code et site</translation>
        </message>
        <message>
            <source>Dead load %1, live load %2</source>
            <translation>Charge permanente %1, surcharge %2</translation>
        </message>
        <message>
            <source>Give the site's own parameters…</source>
            <translation>Donner les paramètres du site…</translation>
        </message>
        <message>
            <source>Gust-effect factor G</source>
            <translation>Coefficient de rafale G</translation>
        </message>
        <message>
            <source>Height of the &amp;ground storey</source>
            <translation>Hauteur du &amp;rez-de-chaussée</translation>
        </message>
        <message>
            <source>L-shaped</source>
            <translation>En L</translation>
        </message>
        <message>
            <source>Length along &amp;X</source>
            <translation>Longueur selon &amp;X</translation>
        </message>
        <message>
            <source>Length along &amp;Y</source>
            <translation>Longueur selon &amp;Y</translation>
        </message>
        <message>
            <source>Mapped S1</source>
            <translation>S1 cartographié</translation>
        </message>
        <message>
            <source>NBCC 2020</source>
            <translation>CNB 2020</translation>
        </message>
        <message>
            <source>New building</source>
            <translation>Nouveau bâtiment</translation>
        </message>
        <message>
            <source>None</source>
            <translation>Aucun</translation>
        </message>
        <message>
            <source>None yet: give its parameters</source>
            <translation>Aucun : donnez ses paramètres</translation>
        </message>
        <message>
            <source>R, assumed</source>
            <translation>R, supposé</translation>
        </message>
        <message>
            <source>Rd, assumed</source>
            <translation>Rd, supposé</translation>
        </message>
        <message>
            <source>Rectangle</source>
            <translation>Rectangle</translation>
        </message>
        <message>
            <source>Ro, assumed</source>
            <translation>Ro, supposé</translation>
        </message>
        <message>
            <source>Roof snow load, assumed</source>
            <translation>Neige au toit, supposée</translation>
        </message>
        <message>
            <source>S&amp;toreys</source>
            <translation>É&amp;tages</translation>
        </message>
        <message>
            <source>SDS %1, SD1 %2</source>
            <translation>SDS %1, SD1 %2</translation>
        </message>
        <message>
            <source>SI</source>
            <translation>SI</translation>
        </message>
        <message>
            <source>T-shaped</source>
            <translation>En T</translation>
        </message>
        <message>
            <source>The sites on the list are Canadian. For ASCE 7, give the site's own parameters.</source>
            <translation>Les sites de la liste sont canadiens. Pour l’ASCE 7, donnez les paramètres du site.</translation>
        </message>
        <message>
            <source>U-shaped</source>
            <translation>En U</translation>
        </message>
        <message>
            <source>US customary</source>
            <translation>Américaines</translation>
        </message>
        <message>
            <source>Un&amp;its</source>
            <translation>Un&amp;ités</translation>
        </message>
        <message>
            <source>Wind pressure q</source>
            <translation>Pression du vent q</translation>
        </message>
        <message>
            <source>needed for a pass</source>
            <translation>requis pour la conformité</translation>
        </message>
        <message>
            <source>optional</source>
            <translation>facultatif</translation>
        </message>
        <message>
            <source>Ω0, assumed</source>
            <translation>Ω0, supposé</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::BuildingPage</name>
        <message>
            <source>Align</source>
            <translation>Aligner</translation>
        </message>
        <message>
            <source>At rest</source>
            <translation>Au repos</translation>
        </message>
        <message>
            <source>Building</source>
            <translation>Bâtiment</translation>
        </message>
        <message>
            <source>Coordinates</source>
            <translation>Coordonnées</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Supprimer</translation>
        </message>
        <message>
            <source>Does what a click there would do, or moves the selection there. For example 7; 22 or 20 ft; 3,5 m.</source>
            <translation>Agit comme un clic à cet endroit, ou y déplace la sélection. Par exemple 7; 22 ou 20 ft; 3,5 m.</translation>
        </message>
        <message>
            <source>Draw an opening</source>
            <translation>Tracer une ouverture</translation>
        </message>
        <message>
            <source>Draw the outline</source>
            <translation>Tracer le contour</translation>
        </message>
        <message>
            <source>Duplicate</source>
            <translation>Dupliquer</translation>
        </message>
        <message>
            <source>Grid</source>
            <translation>Axes</translation>
        </message>
        <message>
            <source>Grid lines</source>
            <translation>Axes</translation>
        </message>
        <message>
            <source>Grid x</source>
            <translation>Axes x</translation>
        </message>
        <message>
            <source>Grid y</source>
            <translation>Axes y</translation>
        </message>
        <message>
            <source>Layers</source>
            <translation>Calques</translation>
        </message>
        <message>
            <source>Load a DXF plan as an underlay…</source>
            <translation>Charger un DXF comme fond de plan…</translation>
        </message>
        <message>
            <source>Mass</source>
            <translation>Masse</translation>
        </message>
        <message>
            <source>Measure</source>
            <translation>Mesurer</translation>
        </message>
        <message>
            <source>Mirror left to right</source>
            <translation>Miroir gauche-droite</translation>
        </message>
        <message>
            <source>Mirror top to bottom</source>
            <translation>Miroir haut-bas</translation>
        </message>
        <message>
            <source>Mode %1: %2, %3% of mass</source>
            <translation>Mode %1 : %2, %3 % de la masse</translation>
        </message>
        <message>
            <source>Move, turn and scale the underlay by two points</source>
            <translation>Déplacer, tourner et mettre à l’échelle le fond de plan par deux points</translation>
        </message>
        <message>
            <source>Opening</source>
            <translation>Ouverture</translation>
        </message>
        <message>
            <source>Outline</source>
            <translation>Contour</translation>
        </message>
        <message>
            <source>Paste</source>
            <translation>Coller</translation>
        </message>
        <message>
            <source>Place this floor's centre of mass</source>
            <translation>Placer le centre de masse de ce plancher</translation>
        </message>
        <message>
            <source>Place walls</source>
            <translation>Placer des murs</translation>
        </message>
        <message>
            <source>Remove the underlay</source>
            <translation>Retirer le fond de plan</translation>
        </message>
        <message>
            <source>Rotate</source>
            <translation>Pivoter</translation>
        </message>
        <message>
            <source>Rotate 90°</source>
            <translation>Pivoter de 90°</translation>
        </message>
        <message>
            <source>Select</source>
            <translation>Choisir</translation>
        </message>
        <message>
            <source>Select and move</source>
            <translation>Sélectionner et déplacer</translation>
        </message>
        <message>
            <source>Select what to move, or choose a drawing tool, first.</source>
            <translation>Sélectionnez d’abord l’objet à déplacer, ou choisissez un outil de dessin.</translation>
        </message>
        <message>
            <source>Shape shown in 3D</source>
            <translation>Déformée affichée en 3D</translation>
        </message>
        <message>
            <source>Share with torsion</source>
            <translation>Part avec torsion</translation>
        </message>
        <message>
            <source>Snap</source>
            <translation>Accrocher</translation>
        </message>
        <message>
            <source>Snap; hold Alt to suspend it</source>
            <translation>Accrochage; maintenez Alt pour le suspendre</translation>
        </message>
        <message>
            <source>Storeys and loads</source>
            <translation>Étages et charges</translation>
        </message>
        <message>
            <source>This floor's outline</source>
            <translation>Contour de ce plancher</translation>
        </message>
        <message>
            <source>Type two coordinates with a semicolon between them, such as 7; 22.</source>
            <translation>Saisissez deux coordonnées séparées par un point-virgule, par exemple 7; 22.</translation>
        </message>
        <message>
            <source>Type x; y</source>
            <translation>Saisir x; y</translation>
        </message>
        <message>
            <source>Underlay</source>
            <translation>Fond de plan</translation>
        </message>
        <message>
            <source>Wall</source>
            <translation>Mur</translation>
        </message>
        <message>
            <source>Walls</source>
            <translation>Murs</translation>
        </message>
        <message>
            <source>Worst check</source>
            <translation>Pire vérif.</translation>
        </message>
        <message>
            <source>Zoom to fit (0)</source>
            <translation>Tout afficher (0)</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Canvas</name>
        <message>
            <source>Zoom to fit</source>
            <translation>Tout afficher</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Chart</name>
        <message>
            <source>CSV table (*.csv)</source>
            <translation>Tableau CSV (*.csv)</translation>
        </message>
        <message>
            <source>Export as PNG, SVG or CSV…</source>
            <translation>Exporter en PNG, SVG ou CSV…</translation>
        </message>
        <message>
            <source>Export chart</source>
            <translation>Exporter le graphique</translation>
        </message>
        <message>
            <source>PNG image (*.png)</source>
            <translation>Image PNG (*.png)</translation>
        </message>
        <message>
            <source>Pin these curves to compare</source>
            <translation>Épingler ces courbes pour comparer</translation>
        </message>
        <message>
            <source>Pinned</source>
            <translation>Épinglé</translation>
        </message>
        <message>
            <source>Remove pinned curves</source>
            <translation>Retirer les courbes épinglées</translation>
        </message>
        <message>
            <source>Reset zoom</source>
            <translation>Rétablir le zoom</translation>
        </message>
        <message>
            <source>SVG drawing (*.svg)</source>
            <translation>Dessin SVG (*.svg)</translation>
        </message>
        <message>
            <source>Zoom, pin and export</source>
            <translation>Zoomer, épingler et exporter</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::CodeDialog</name>
        <message>
            <source>5% damping</source>
            <translation>Amort. de 5 %</translation>
        </message>
        <message>
            <source>A city's values are indicative. For a permit, take those of your site from the Seismic Hazard Tool.</source>
            <translation>Les valeurs d’une ville sont indicatives. Pour un permis, prenez celles de votre emplacement dans l’outil de calcul de l’aléa sismique.</translation>
        </message>
        <message>
            <source>Give %1 for your site and its ground, from %2 to %3.</source>
            <translation>Donnez %1 pour votre site et son sol, de %2 à %3.</translation>
        </message>
        <message>
            <source>Spectrum from a code</source>
            <translation>Spectre d’un code</translation>
        </message>
        <message>
            <source>The MCE spectrum is added as a hazard level, and the collapse margin is taken against it.</source>
            <translation>Le spectre du MCE est ajouté comme niveau d’aléa et sert de référence à la marge d’effondrement.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::CodeSheet</name>
        <message>
            <source>Building code</source>
            <translation>Code du bâtiment</translation>
        </message>
        <message>
            <source>Choose a building code or a wind load in the inspector.</source>
            <translation>Choisissez un code du bâtiment ou une charge de vent dans l’inspecteur.</translation>
        </message>
        <message>
            <source>Code and wind</source>
            <translation>Code et vent</translation>
        </message>
        <message>
            <source>Floor %1</source>
            <translation>Plancher %1</translation>
        </message>
        <message>
            <source>No. Change what a failed check names.</source>
            <translation>Non. Modifiez ce qu’indique une vérification en échec.</translation>
        </message>
        <message>
            <source>None of these fails. The verdict says whether the building passes.</source>
            <translation>Aucune de celles-ci n’échoue. Le verdict dit si le bâtiment est conforme.</translation>
        </message>
        <message>
            <source>Not checked: %1. %2</source>
            <translation>Non vérifié : %1. %2</translation>
        </message>
        <message>
            <source>Other inputs to this step</source>
            <translation>Autres données de cette étape</translation>
        </message>
        <message>
            <source>Wind</source>
            <translation>Vent</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::CollapseSheet</name>
        <message>
            <source>All drift limits</source>
            <translation>Tous les glissements</translation>
        </message>
        <message>
            <source>All limit states</source>
            <translation>Tous les états limites</translation>
        </message>
        <message>
            <source>Assessment</source>
            <translation>Évaluation</translation>
        </message>
        <message>
            <source>Collapse margin</source>
            <translation>Marge à l’effondrement</translation>
        </message>
        <message>
            <source>Double-click a record, or press Enter, to watch its collapse</source>
            <translation>Double-cliquez sur un accélérogramme, ou appuyez sur Entrée, pour voir l’effondrement</translation>
        </message>
        <message>
            <source>FEMA P695</source>
            <translation>FEMA P695</translation>
        </message>
        <message>
            <source>Fragilities</source>
            <translation>Fragilités</translation>
        </message>
        <message>
            <source>Fragility shown</source>
            <translation>Fragilité affichée</translation>
        </message>
        <message>
            <source>Objectives</source>
            <translation>Objectifs</translation>
        </message>
        <message>
            <source>Records</source>
            <translation>Accélérogrammes</translation>
        </message>
        <message>
            <source>Stripes</source>
            <translation>Bandes</translation>
        </message>
        <message>
            <source>The curves are fitted when all runs are done.</source>
            <translation>Les courbes sont ajustées une fois toutes les analyses terminées.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::DemoWindow</name>
        <message>
            <source>Running…</source>
            <translation>En cours…</translation>
        </message>
        <message>
            <source>The rocking wall</source>
            <translation>Le mur berçant</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::DesignPage</name>
        <message>
            <source>&amp;Back</source>
            <translation>&amp;Précédent</translation>
        </message>
        <message>
            <source>&amp;Next</source>
            <translation>&amp;Suivant</translation>
        </message>
        <message>
            <source>&amp;Revise</source>
            <translation>Ré&amp;viser</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Conception</translation>
        </message>
        <message>
            <source>Inputs to this step</source>
            <translation>Données de cette étape</translation>
        </message>
        <message>
            <source>Limits</source>
            <translation>Limites</translation>
        </message>
        <message>
            <source>Method</source>
            <translation>Méthode</translation>
        </message>
        <message>
            <source>No. Change what a failed check names, and the steps run again.</source>
            <translation>Non. Modifiez ce qu’indique une vérification en échec, et les étapes sont refaites.</translation>
        </message>
        <message>
            <source>None fails so far, but the verdict is not complete.</source>
            <translation>Aucune n’échoue jusqu’ici, mais le verdict est incomplet.</translation>
        </message>
        <message>
            <source>Overstrength and wind</source>
            <translation>Sur-résistance et vent</translation>
        </message>
        <message>
            <source>The design has not reached this step.</source>
            <translation>La conception n’a pas atteint cette étape.</translation>
        </message>
        <message>
            <source>These do, but the building fails along the other direction or at a later stage. See the verdict.</source>
            <translation>Celles-ci, oui, mais le bâtiment échoue dans l’autre direction ou à une étape ultérieure. Voyez le verdict.</translation>
        </message>
        <message>
            <source>This step follows from</source>
            <translation>Cette étape découle de</translation>
        </message>
        <message>
            <source>Wall type in the picture</source>
            <translation>Type de mur illustré</translation>
        </message>
        <message>
            <source>Yes. Every demand is within its capacity.</source>
            <translation>Oui. Aucune demande ne dépasse sa capacité.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::FieldRow</name>
        <message>
            <source>%1 The value was not changed.</source>
            <translation>%1 La valeur n’a pas été modifiée.</translation>
        </message>
        <message>
            <source>%1 The value was not changed; Esc brings it back.</source>
            <translation>%1 La valeur n’a pas été modifiée; Échap la rétablit.</translation>
        </message>
        <message>
            <source>This building is analysed in three dimensions all the same.</source>
            <translation>Ce bâtiment est tout de même analysé en trois dimensions.</translation>
        </message>
        <message>
            <source>not set</source>
            <translation>non défini</translation>
        </message>
        <message>
            <source>site: %1</source>
            <translation>site : %1</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::FloorBar</name>
        <message>
            <source>%1 (%2)</source>
            <translation>%1 (%2)</translation>
        </message>
        <message>
            <source>All storeys</source>
            <translation>Tous les étages</translation>
        </message>
        <message>
            <source>Copy this floor to all those above</source>
            <translation>Copier ce plancher à tous ceux du dessus</translation>
        </message>
        <message>
            <source>Copy upwards</source>
            <translation>Copier vers le haut</translation>
        </message>
        <message>
            <source>End the selected walls at this storey</source>
            <translation>Arrêter les murs sélectionnés à cet étage</translation>
        </message>
        <message>
            <source>End walls here</source>
            <translation>Arrêter les murs ici</translation>
        </message>
        <message>
            <source>Give this floor the shared outline again</source>
            <translation>Redonner le contour commun à ce plancher</translation>
        </message>
        <message>
            <source>Shared outline</source>
            <translation>Contour commun</translation>
        </message>
        <message>
            <source>Storey %1</source>
            <translation>Étage %1</translation>
        </message>
        <message>
            <source>Storey in the plan</source>
            <translation>Étage affiché en plan</translation>
        </message>
        <message>
            <source>The storey whose floor, above it, is shown and edited. In the plan, Page Up and Page Down step through them.</source>
            <translation>L’étage dont le plancher haut est affiché et modifié. Dans le plan, Page précédente et Page suivante passent de l’un à l’autre.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Flowchart</name>
        <message>
            <source>Change the walls or the goal</source>
            <translation>Modifier les murs ou l’objectif</translation>
        </message>
        <message>
            <source>Design flowchart</source>
            <translation>Organigramme de conception</translation>
        </message>
        <message>
            <source>No</source>
            <translation>Non</translation>
        </message>
        <message>
            <source>Yes</source>
            <translation>Oui</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ForcesSheet</name>
        <message>
            <source>Demands for the design of foundations and connections; none is checked. %1</source>
            <translation>Efforts pour la conception des fondations et des assemblages; aucun n’est vérifié. %1</translation>
        </message>
        <message>
            <source>Excel workbook (*.xlsx)</source>
            <translation>Classeur Excel (*.xlsx)</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Exporter</translation>
        </message>
        <message>
            <source>Export XLSX…</source>
            <translation>Exporter en XLSX…</translation>
        </message>
        <message>
            <source>Forces</source>
            <translation>Efforts</translation>
        </message>
        <message>
            <source>Overstrength</source>
            <translation>Sur-résistance</translation>
        </message>
        <message>
            <source>Table</source>
            <translation>Tableau</translation>
        </message>
        <message>
            <source>Wall</source>
            <translation>Mur</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::HazardIntake</name>
        <message>
            <source>Hazard files (*.csv *.json *.txt *.xlsx);;All files (*)</source>
            <translation>Fichiers d’aléa (*.csv *.json *.txt *.xlsx);;Tous les fichiers (*)</translation>
        </message>
        <message>
            <source>Import hazard</source>
            <translation>Importer l’aléa</translation>
        </message>
        <message>
            <source>Nothing was imported. %1</source>
            <translation>Rien n’a été importé. %1</translation>
        </message>
        <message>
            <source>These files name no place.</source>
            <translation>Ces fichiers n’indiquent aucun lieu.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::HazardSheet</name>
        <message>
            <source>%1: own model</source>
            <translation>%1 : modèle perso.</translation>
        </message>
        <message>
            <source>Add a scenario below for each type of source, or import a disaggregation. Conditional spectra need them.</source>
            <translation>Ajoutez ci-dessous un scénario par type de source, ou importez une désagrégation. Les spectres conditionnels en ont besoin.</translation>
        </message>
        <message>
            <source>Ground</source>
            <translation>Sol</translation>
        </message>
        <message>
            <source>Hazard curves and sources</source>
            <translation>Courbes d’aléa et sources</translation>
        </message>
        <message>
            <source>Import hazard curves from OpenQuake, the USGS or the Geological Survey of Canada. They give the annual rate of collapse.</source>
            <translation>Importez des courbes d’aléa d’OpenQuake, de l’USGS ou de la Commission géologique du Canada. Elles donnent le taux annuel d’effondrement.</translation>
        </message>
        <message>
            <source>Import…</source>
            <translation>Importer…</translation>
        </message>
        <message>
            <source>Medians and deviations to use in place of the built-in ground-motion model</source>
            <translation>Médianes et écarts-types à utiliser au lieu du modèle intégré de mouvement du sol</translation>
        </message>
        <message>
            <source>Remove hazard curves</source>
            <translation>Retirer les courbes d’aléa</translation>
        </message>
        <message>
            <source>Remove the hazard curves</source>
            <translation>Retirer les courbes d’aléa</translation>
        </message>
        <message>
            <source>Scenarios</source>
            <translation>Scénarios</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::HistorySheet</name>
        <message>
            <source>%1 (synthetic motion)</source>
            <translation>%1 (mouvement synthétique)</translation>
        </message>
        <message>
            <source>%1 files were left out. The first: %2</source>
            <translation>%1 fichiers ont été écartés. Le premier : %2</translation>
        </message>
        <message>
            <source>%1 s</source>
            <translation>%1 s</translation>
        </message>
        <message>
            <source>(within the limit)</source>
            <translation>(dans la limite)</translation>
        </message>
        <message>
            <source>Back to the project's record</source>
            <translation>Revenir à l’accélérogr. du projet</translation>
        </message>
        <message>
            <source>Base moment loop</source>
            <translation>Boucle du moment</translation>
        </message>
        <message>
            <source>Base shear loop</source>
            <translation>Boucle du cisaill.</translation>
        </message>
        <message>
            <source>Ground motion</source>
            <translation>Mouvement du sol</translation>
        </message>
        <message>
            <source>History shown</source>
            <translation>Réponse affichée</translation>
        </message>
        <message>
            <source>Hysteresis</source>
            <translation>Hystérésis</translation>
        </message>
        <message>
            <source>Loop shown</source>
            <translation>Boucle affichée</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Modèle</translation>
        </message>
        <message>
            <source>One record</source>
            <translation>Un séisme</translation>
        </message>
        <message>
            <source>Open record…</source>
            <translation>Ouvrir un fichier…</translation>
        </message>
        <message>
            <source>Peak roof drift %1 · storey drift %2 %3 · residual %4 · energy error %5</source>
            <translation>Gliss. max. au toit %1 · d’étage %2 %3 · résiduel %4 · erreur d’énergie %5</translation>
        </message>
        <message>
            <source>Peak roof drift %1 · storey drift at a corner %2 %3 · residual %4 · energy error %5</source>
            <translation>Gliss. max. au toit %1 · gliss. d’étage à un coin %2 %3 · résiduel %4 · erreur d’énergie %5</translation>
        </message>
        <message>
            <source>Profile shown</source>
            <translation>Profil affiché</translation>
        </message>
        <message>
            <source>Remove record</source>
            <translation>Retirer l’accélérogramme</translation>
        </message>
        <message>
            <source>Remove this record from the project</source>
            <translation>Retirer cet accélérogramme du projet</translation>
        </message>
        <message>
            <source>Running: %1 so far.</source>
            <translation>En cours : %1 jusqu’ici.</translation>
        </message>
        <message>
            <source>✗ The building collapses. The peaks end at that instant.</source>
            <translation>✗ Le bâtiment s’effondre. Les maximums s’arrêtent à cet instant.</translation>
        </message>
        <message>
            <source>✗ over the limit</source>
            <translation>✗ hors limite</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::IdentificationSheet</name>
        <message>
            <source>Each test</source>
            <translation>Chaque essai</translation>
        </message>
        <message>
            <source>Fourier spectrum</source>
            <translation>Spectre de Fourier</translation>
        </message>
        <message>
            <source>Identification</source>
            <translation>Identification</translation>
        </message>
        <message>
            <source>Import or drop a file for each test: time in s, ground acceleration in g, and base rotation in radians.</source>
            <translation>Importez ou déposez un fichier par essai : temps en s, accélération du sol en g et rotation à la base en radians.</translation>
        </message>
        <message>
            <source>Import shake-table tests</source>
            <translation>Importer des essais sur table vibrante</translation>
        </message>
        <message>
            <source>Import tests…</source>
            <translation>Importer des essais…</translation>
        </message>
        <message>
            <source>Leave-one-out validation</source>
            <translation>Validation croisée</translation>
        </message>
        <message>
            <source>Parameter shown</source>
            <translation>Paramètre affiché</translation>
        </message>
        <message>
            <source>Regression</source>
            <translation>Régression</translation>
        </message>
        <message>
            <source>Single degree of freedom</source>
            <translation>Un degré de liberté</translation>
        </message>
        <message>
            <source>Spectrogram</source>
            <translation>Spectrogramme</translation>
        </message>
        <message>
            <source>Spectrum shown</source>
            <translation>Spectre affiché</translation>
        </message>
        <message>
            <source>Test shown</source>
            <translation>Essai affiché</translation>
        </message>
        <message>
            <source>Tests</source>
            <translation>Essais</translation>
        </message>
        <message>
            <source>Tests: %1 · frequency at rest %2 Hz · R² with each left out: %3</source>
            <translation>Essais : %1 · fréquence au repos %2 Hz · R² en omettant chacun : %3</translation>
        </message>
        <message>
            <source>Use these parameters</source>
            <translation>Utiliser ces paramètres</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Inspector</name>
        <message>
            <source>%1 more match. Type another word.</source>
            <translation>%1 autres correspondent. Tapez un mot de plus.</translation>
        </message>
        <message>
            <source>More settings (%1)</source>
            <translation>Autres paramètres (%1)</translation>
        </message>
        <message>
            <source>No setting matches.</source>
            <translation>Aucun paramètre ne correspond.</translation>
        </message>
        <message>
            <source>Search the settings</source>
            <translation>Chercher un paramètre</translation>
        </message>
        <message>
            <source>Select something to edit it here.</source>
            <translation>Sélectionnez un élément pour le modifier ici.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::InventorySheet</name>
        <message>
            <source>Component</source>
            <translation>Composante</translation>
        </message>
        <message>
            <source>Copy the generated rows to your own. They then no longer follow the walls or the floor area.</source>
            <translation>Copier les lignes générées dans les vôtres. Elles ne suivent alors plus les murs ni l’aire de plancher.</translation>
        </message>
        <message>
            <source>Edit its figures</source>
            <translation>Modifier ses valeurs</translation>
        </message>
        <message>
            <source>Edit these rows</source>
            <translation>Modifier ces lignes</translation>
        </message>
        <message>
            <source>Generated rows</source>
            <translation>Lignes générées</translation>
        </message>
        <message>
            <source>Generated rows: %1 · your own: %2 · components in the libraries: %3</source>
            <translation>Lignes générées : %1 · les vôtres : %2 · composants des bibliothèques : %3</translation>
        </message>
        <message>
            <source>Import components</source>
            <translation>Importer des composants</translation>
        </message>
        <message>
            <source>Import pelicun's libraries or component file</source>
            <translation>Importer les bibliothèques ou le fichier de composants de pelicun</translation>
        </message>
        <message>
            <source>Import…</source>
            <translation>Importer…</translation>
        </message>
        <message>
            <source>Intensities</source>
            <translation>Intensités</translation>
        </message>
        <message>
            <source>Inventory</source>
            <translation>Inventaire</translation>
        </message>
        <message>
            <source>Tables (*.csv *.txt *.xlsx);;All files (*)</source>
            <translation>Tableaux (*.csv *.txt *.xlsx);;Tous les fichiers (*)</translation>
        </message>
        <message>
            <source>Use by storey</source>
            <translation>Usage par étage</translation>
        </message>
        <message>
            <source>Your damage states</source>
            <translation>Vos états de dommage</translation>
        </message>
        <message>
            <source>Your rows</source>
            <translation>Vos lignes</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::JobStatus</name>
        <message>
            <source>%1 min</source>
            <translation>%1 min</translation>
        </message>
        <message>
            <source>%1 s</source>
            <translation>%1 s</translation>
        </message>
        <message>
            <source>%1: %2 so far</source>
            <translation>%1 : depuis %2</translation>
        </message>
        <message>
            <source>%1: about %2 left</source>
            <translation>%1 : encore %2 environ</translation>
        </message>
        <message>
            <source>Cancel</source>
            <translation>Annuler</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::LayerList</name>
        <message>
            <source>%1 (lines: %2)</source>
            <translation>%1 (lignes : %2)</translation>
        </message>
        <message>
            <source>Hide layer</source>
            <translation>Masquer le calque</translation>
        </message>
        <message>
            <source>Layers of the underlay</source>
            <translation>Calques du fond de plan</translation>
        </message>
        <message>
            <source>Show layer</source>
            <translation>Afficher le calque</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::LibrarySheet</name>
        <message>
            <source>Choose record</source>
            <translation>Choisir l’accélérogramme</translation>
        </message>
        <message>
            <source>Drop record files, folders or zip archives here. They are saved inside the project.</source>
            <translation>Déposez ici des fichiers d’accélérogrammes, des dossiers ou des archives zip. Ils sont enregistrés dans le projet.</translation>
        </message>
        <message>
            <source>Import a folder…</source>
            <translation>Importer dossier…</translation>
        </message>
        <message>
            <source>Import files…</source>
            <translation>Importer fichiers…</translation>
        </message>
        <message>
            <source>Left out (%1):</source>
            <translation>Écartés (%1) :</translation>
        </message>
        <message>
            <source>Record</source>
            <translation>Accélérogr.</translation>
        </message>
        <message>
            <source>Records</source>
            <translation>Accélérogrammes</translation>
        </message>
        <message>
            <source>Shake the building</source>
            <translation>Secouer le bâtiment</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ListModel</name>
        <message>
            <source>Add row</source>
            <translation>Ajouter une ligne</translation>
        </message>
        <message>
            <source>Nothing was pasted. Line %1: %2</source>
            <translation>Rien n’a été collé. Ligne %1 : %2</translation>
        </message>
        <message>
            <source>Nothing was pasted: the limit is %1 rows.</source>
            <translation>Rien n’a été collé : la limite est de %1 lignes.</translation>
        </message>
        <message>
            <source>Paste</source>
            <translation>Coller</translation>
        </message>
        <message>
            <source>Remove rows</source>
            <translation>Retirer des lignes</translation>
        </message>
        <message>
            <source>There are more columns than the table has.</source>
            <translation>Il y a plus de colonnes que n’en a le tableau.</translation>
        </message>
        <message>
            <source>There are more rows than the table has.</source>
            <translation>Il y a plus de lignes que n’en a le tableau.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ListTable</name>
        <message>
            <source>Add a row after the present one</source>
            <translation>Ajouter une ligne après la ligne actuelle</translation>
        </message>
        <message>
            <source>Remove the selected rows</source>
            <translation>Retirer les lignes sélectionnées</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::LoopsSheet</name>
        <message>
            <source>Cycles</source>
            <translation>Cycles</translation>
        </message>
        <message>
            <source>Fitted law</source>
            <translation>Loi ajustée</translation>
        </message>
        <message>
            <source>Import a measured loop</source>
            <translation>Importer une boucle mesurée</translation>
        </message>
        <message>
            <source>Import a measured loop…</source>
            <translation>Importer une boucle…</translation>
        </message>
        <message>
            <source>Import measured loops</source>
            <translation>Importer des boucles mesurées</translation>
        </message>
        <message>
            <source>Import or drop a file of displacement and force. It is replayed here, and laid over the hysteresis plots.</source>
            <translation>Importez ou déposez un fichier de déplacement et de force. Il est rejoué ici, et superposé aux courbes d’hystérésis.</translation>
        </message>
        <message>
            <source>Measured loop</source>
            <translation>Boucle mesurée</translation>
        </message>
        <message>
            <source>Say in the inspector which device was tested. The wall type must have such a device.</source>
            <translation>Indiquez dans l’inspecteur quel dispositif a été mis à l’essai. Le type de mur doit en comporter un.</translation>
        </message>
        <message>
            <source>Test data</source>
            <translation>Essais</translation>
        </message>
        <message>
            <source>Test shown</source>
            <translation>Essai affiché</translation>
        </message>
        <message>
            <source>Tests</source>
            <translation>Essais</translation>
        </message>
        <message>
            <source>The test cannot be replayed.</source>
            <translation>L’essai ne peut pas être rejoué.</translation>
        </message>
        <message>
            <source>Units of displacement and force:</source>
            <translation>Unités de déplacement et de force :</translation>
        </message>
        <message>
            <source>Use the fitted law</source>
            <translation>Utiliser la loi ajustée</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::LossSheet</name>
        <message>
            <source>At %1</source>
            <translation>À %1</translation>
        </message>
        <message>
            <source>Components</source>
            <translation>Composants</translation>
        </message>
        <message>
            <source>Intensities</source>
            <translation>Intensités</translation>
        </message>
        <message>
            <source>Intensity shown</source>
            <translation>Intensité affichée</translation>
        </message>
        <message>
            <source>Repair</source>
            <translation>Réparation</translation>
        </message>
        <message>
            <source>Replacement</source>
            <translation>Remplacement</translation>
        </message>
        <message>
            <source>Result shown</source>
            <translation>Résultat affiché</translation>
        </message>
        <message>
            <source>Results</source>
            <translation>Résultats</translation>
        </message>
        <message>
            <source>Simulation</source>
            <translation>Simulation</translation>
        </message>
        <message>
            <source>Storeys</source>
            <translation>Étages</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::MainWindow</name>
        <message>
            <source>%1[*] – Rockwood</source>
            <translation>%1[*] – Rockwood</translation>
        </message>
        <message>
            <source>&amp;About Rockwood</source>
            <translation>À &amp;propos de Rockwood</translation>
        </message>
        <message>
            <source>&amp;Analysis</source>
            <translation>&amp;Analyse</translation>
        </message>
        <message>
            <source>&amp;Cancel</source>
            <translation>&amp;Annuler</translation>
        </message>
        <message>
            <source>&amp;Dark</source>
            <translation>&amp;Sombre</translation>
        </message>
        <message>
            <source>&amp;Edit</source>
            <translation>É&amp;dition</translation>
        </message>
        <message>
            <source>&amp;File</source>
            <translation>&amp;Fichier</translation>
        </message>
        <message>
            <source>&amp;Find a setting</source>
            <translation>&amp;Chercher un paramètre</translation>
        </message>
        <message>
            <source>&amp;Full screen</source>
            <translation>P&amp;lein écran</translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation>Aid&amp;e</translation>
        </message>
        <message>
            <source>&amp;Language</source>
            <translation>&amp;Langue</translation>
        </message>
        <message>
            <source>&amp;New building…</source>
            <translation>&amp;Nouveau bâtiment…</translation>
        </message>
        <message>
            <source>&amp;Open project…</source>
            <translation>&amp;Ouvrir un projet…</translation>
        </message>
        <message>
            <source>&amp;Presentation mode</source>
            <translation>Mode &amp;présentation</translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation>&amp;Quitter</translation>
        </message>
        <message>
            <source>&amp;Redo</source>
            <translation>&amp;Rétablir</translation>
        </message>
        <message>
            <source>&amp;Run what is out of date</source>
            <translation>&amp;Lancer ce qui n’est pas à jour</translation>
        </message>
        <message>
            <source>&amp;Save</source>
            <translation>&amp;Enregistrer</translation>
        </message>
        <message>
            <source>&amp;Tutorial</source>
            <translation>&amp;Tutoriel</translation>
        </message>
        <message>
            <source>&amp;US customary units</source>
            <translation>Unités &amp;américaines</translation>
        </message>
        <message>
            <source>&amp;Undo</source>
            <translation>&amp;Annuler</translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation>Affic&amp;hage</translation>
        </message>
        <message>
            <source>About Rockwood</source>
            <translation>À propos de Rockwood</translation>
        </message>
        <message>
            <source>Along &amp;X</source>
            <translation>Selon &amp;X</translation>
        </message>
        <message>
            <source>Along &amp;Y</source>
            <translation>Selon &amp;Y</translation>
        </message>
        <message>
            <source>As the system</source>
            <translation>Comme le système</translation>
        </message>
        <message>
            <source>Change units</source>
            <translation>Changer d’unités</translation>
        </message>
        <message>
            <source>Classroom &amp;demos</source>
            <translation>&amp;Démonstrations pour la classe</translation>
        </message>
        <message>
            <source>Dark</source>
            <translation>Sombre</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Conception</translation>
        </message>
        <message>
            <source>Help on this &amp;page</source>
            <translation>Aide sur cette &amp;page</translation>
        </message>
        <message>
            <source>Inspector</source>
            <translation>Inspecteur</translation>
        </message>
        <message>
            <source>Limits</source>
            <translation>Limites</translation>
        </message>
        <message>
            <source>New</source>
            <translation>Nouveau</translation>
        </message>
        <message>
            <source>Open</source>
            <translation>Ouvrir</translation>
        </message>
        <message>
            <source>Open &amp;example</source>
            <translation>Ouvrir un e&amp;xemple</translation>
        </message>
        <message>
            <source>Open &amp;recent</source>
            <translation>Projets &amp;récents</translation>
        </message>
        <message>
            <source>Pages</source>
            <translation>Pages</translation>
        </message>
        <message>
            <source>Presentation</source>
            <translation>Présentation</translation>
        </message>
        <message>
            <source>Redo</source>
            <translation>Rétablir</translation>
        </message>
        <message>
            <source>Rockwood %1

Seismic design and assessment of post-tensioned CLT rocking walls. The engineer who uses its results remains responsible for them.</source>
            <translation>Rockwood %1

Conception et évaluation parasismiques de murs berçants post-tendus en bois lamellé-croisé (CLT). L’ingénieur qui utilise ses résultats en demeure responsable.</translation>
        </message>
        <message>
            <source>Rockwood[*]</source>
            <translation>Rockwood[*]</translation>
        </message>
        <message>
            <source>Run all</source>
            <translation>Tout calculer</translation>
        </message>
        <message>
            <source>S&amp;I units</source>
            <translation>Unités S&amp;I</translation>
        </message>
        <message>
            <source>SI</source>
            <translation>SI</translation>
        </message>
        <message>
            <source>Save</source>
            <translation>Enregistrer</translation>
        </message>
        <message>
            <source>Save &amp;as…</source>
            <translation>Enregistrer &amp;sous…</translation>
        </message>
        <message>
            <source>The French is model-translated. The manual's page on installing lists the libraries and their licences.</source>
            <translation>Le français est traduit par un modèle de langage. La page du manuel sur l’installation énumère les bibliothèques et leurs licences.</translation>
        </message>
        <message>
            <source>The language changes when Rockwood next starts. The French is model-translated, and no engineer has reviewed it.</source>
            <translation>La langue changera au prochain démarrage de Rockwood. Le français est traduit par un modèle de langage, et aucun ingénieur ne l’a révisé.</translation>
        </message>
        <message>
            <source>Toolbar</source>
            <translation>Barre d’outils</translation>
        </message>
        <message>
            <source>US</source>
            <translation>US</translation>
        </message>
        <message>
            <source>Undo</source>
            <translation>Annuler</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Manual</name>
        <message>
            <source>Pages</source>
            <translation>Pages</translation>
        </message>
        <message>
            <source>Rockwood manual (in English)</source>
            <translation>Manuel de Rockwood (en anglais)</translation>
        </message>
        <message>
            <source>Search</source>
            <translation>Recherche</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::MessageBar</name>
        <message>
            <source>Dismiss</source>
            <translation>Fermer</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ModesSheet</name>
        <message>
            <source>Along the load</source>
            <translation>Selon la charge</translation>
        </message>
        <message>
            <source>Centre</source>
            <translation>Centre</translation>
        </message>
        <message>
            <source>Corner</source>
            <translation>Coin</translation>
        </message>
        <message>
            <source>Drift</source>
            <translation>Glissement</translation>
        </message>
        <message>
            <source>Elastic and unreduced, by CQC: base shear %1 · roof drift %2</source>
            <translation>Élastique et non réduit, par CQC : cisaillement à la base %1 · glissement au toit %2</translation>
        </message>
        <message>
            <source>Height</source>
            <translation>Hauteur</translation>
        </message>
        <message>
            <source>Mode %1</source>
            <translation>Mode %1</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Modèle</translation>
        </message>
        <message>
            <source>Modes</source>
            <translation>Modes</translation>
        </message>
        <message>
            <source>Response-spectrum drift</source>
            <translation>Glissement spectral</translation>
        </message>
        <message>
            <source>Shapes with most mass</source>
            <translation>Déformées des modes dominants</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::MotionView</name>
        <message>
            <source>Building in 3D</source>
            <translation>Bâtiment en 3D</translation>
        </message>
        <message>
            <source>Wall</source>
            <translation>Mur</translation>
        </message>
        <message>
            <source>Wall %1, of type %2</source>
            <translation>Mur %1, de type %2</translation>
        </message>
        <message>
            <source>Wall shown</source>
            <translation>Mur affiché</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::NewBuildingDialog</name>
        <message>
            <source>New building</source>
            <translation>Nouveau bâtiment</translation>
        </message>
        <message>
            <source>Placing, sizing and shaking walls…</source>
            <translation>Placement, dimensionnement et analyse des murs…</translation>
        </message>
        <message>
            <source>Rockwood places walls and sizes them until the building passes its whole verdict, which can take minutes. The loads, and any site from the list, are for a start only: replace them before you rely on it.</source>
            <translation>Rockwood place les murs et les dimensionne jusqu’à ce que le bâtiment satisfasse à tout son verdict, ce qui peut prendre des minutes. Les charges, et tout site de la liste, ne sont qu’un point de départ : remplacez-les avant de vous y fier.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::OneDegreeSheet</name>
        <message>
            <source>Ground motion</source>
            <translation>Mouvement du sol</translation>
        </message>
        <message>
            <source>Peak rotation %1 · tendon yield at %2 · %3 dissipated</source>
            <translation>Rotation max. %1 · plastification des câbles à %2 · %3 dissipés</translation>
        </message>
        <message>
            <source>Roof drift of the full model</source>
            <translation>Gliss. au toit du modèle complet</translation>
        </message>
        <message>
            <source>Rotation</source>
            <translation>Rotation</translation>
        </message>
        <message>
            <source>Single degree of freedom</source>
            <translation>Un degré de liberté</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Temps</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Page</name>
        <message>
            <source>%1 (%2)</source>
            <translation>%1 (%2)</translation>
        </message>
        <message>
            <source>Follow edits</source>
            <translation>Suivi auto</translation>
        </message>
        <message>
            <source>Out of date. %1</source>
            <translation>Pas à jour. %1</translation>
        </message>
        <message>
            <source>Out of date; running again…</source>
            <translation>Pas à jour; nouveau calcul…</translation>
        </message>
        <message>
            <source>Run</source>
            <translation>Lancer</translation>
        </message>
        <message>
            <source>Run again after each edit, while this page is on show</source>
            <translation>Relancer après chaque modification, tant que cette page est affichée</translation>
        </message>
        <message>
            <source>Running…</source>
            <translation>En cours…</translation>
        </message>
        <message>
            <source>This has not been run for the present inputs. Press F5 to run it.</source>
            <translation>Ce calcul n’a pas été fait pour les données actuelles. Appuyez sur F5 pour le lancer.</translation>
        </message>
        <message>
            <source>✗ Fails in the verdict: %1.</source>
            <translation>✗ Échec dans le verdict : %1.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::PlaceDialog</name>
        <message>
            <source>&amp;Design spectrum</source>
            <translation>&amp;Spectre de calcul</translation>
        </message>
        <message>
            <source>&amp;Keep the levels, curves or scenarios of the project, where these files give none</source>
            <translation>&amp;Garder les niveaux, courbes ou scénarios du projet si ces fichiers n’en donnent pas</translation>
        </message>
        <message>
            <source>&amp;Place</source>
            <translation>&amp;Lieu</translation>
        </message>
        <message>
            <source>Import hazard</source>
            <translation>Importer l’aléa</translation>
        </message>
        <message>
            <source>Keep the present one</source>
            <translation>Garder l’actuel</translation>
        </message>
        <message>
            <source>Levels: %1. Curves: %2. Scenarios: %3.</source>
            <translation>Niveaux : %1. Courbes : %2. Scénarios : %3.</translation>
        </message>
        <message>
            <source>Spectra</source>
            <translation>Spectres</translation>
        </message>
        <message>
            <source>The file's only place</source>
            <translation>Le seul lieu du fichier</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::PlanEditor</name>
        <message>
            <source>Add a grid line at x = %1</source>
            <translation>Ajouter un axe à x = %1</translation>
        </message>
        <message>
            <source>Add a grid line at y = %1</source>
            <translation>Ajouter un axe à y = %1</translation>
        </message>
        <message>
            <source>Centre of mass</source>
            <translation>Centre de masse</translation>
        </message>
        <message>
            <source>Centre of rigidity</source>
            <translation>Centre de rigidité</translation>
        </message>
        <message>
            <source>Colour by direction</source>
            <translation>Couleur par direction</translation>
        </message>
        <message>
            <source>Colour by wall type</source>
            <translation>Couleur par type de mur</translation>
        </message>
        <message>
            <source>Colour by worst ratio</source>
            <translation>Couleur par pire ratio</translation>
        </message>
        <message>
            <source>Colours of the walls in the plan</source>
            <translation>Couleurs des murs dans le plan</translation>
        </message>
        <message>
            <source>Place a wall along X here</source>
            <translation>Placer ici un mur selon X</translation>
        </message>
        <message>
            <source>Place a wall along Y here</source>
            <translation>Placer ici un mur selon Y</translation>
        </message>
        <message>
            <source>Plan</source>
            <translation>Plan</translation>
        </message>
        <message>
            <source>Select all walls of this type</source>
            <translation>Sélectionner tous les murs de ce type</translation>
        </message>
        <message>
            <source>Wall type</source>
            <translation>Type de mur</translation>
        </message>
        <message>
            <source>Walls: share of load, worst ratio</source>
            <translation>Murs : part de charge, pire ratio</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Player</name>
        <message>
            <source>Cursor</source>
            <translation>Curseur</translation>
        </message>
        <message>
            <source>Magnification of the movement</source>
            <translation>Amplification du mouvement</translation>
        </message>
        <message>
            <source>Play or pause (%1)</source>
            <translation>Lecture ou pause (%1)</translation>
        </message>
        <message>
            <source>× %1</source>
            <translation>× %1</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ProfilesSheet</name>
        <message>
            <source>Double-click a run, or press Enter, to watch it</source>
            <translation>Double-cliquez sur une analyse, ou appuyez sur Entrée, pour la voir</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Modèle</translation>
        </message>
        <message>
            <source>Running: %1 of %2 records done.</source>
            <translation>En cours : %1 accélérogrammes sur %2 terminés.</translation>
        </message>
        <message>
            <source>Suite</source>
            <translation>Série</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ProjectFiles</name>
        <message>
            <source>Changed on disk</source>
            <translation>Modifié sur le disque</translation>
        </message>
        <message>
            <source>Discard it</source>
            <translation>Supprimer</translation>
        </message>
        <message>
            <source>Open project</source>
            <translation>Ouvrir un projet</translation>
        </message>
        <message>
            <source>Overwrite</source>
            <translation>Écraser</translation>
        </message>
        <message>
            <source>Recover</source>
            <translation>Récupérer</translation>
        </message>
        <message>
            <source>Rockwood did not close properly. There is unsaved work from %1.</source>
            <translation>Rockwood ne s’est pas fermé correctement. Il reste du travail non enregistré datant du %1.</translation>
        </message>
        <message>
            <source>Rockwood did not close properly. There is unsaved work on “%1” from %2.</source>
            <translation>Rockwood ne s’est pas fermé correctement. Du travail sur « %1 », datant du %2, n’a pas été enregistré.</translation>
        </message>
        <message>
            <source>Rockwood projects (*.rockwood *.json);;All files (*)</source>
            <translation>Projets Rockwood (*.rockwood *.json);;Tous les fichiers (*)</translation>
        </message>
        <message>
            <source>Rockwood projects (*.rockwood)</source>
            <translation>Projets Rockwood (*.rockwood)</translation>
        </message>
        <message>
            <source>Save project</source>
            <translation>Enregistrer le projet</translation>
        </message>
        <message>
            <source>Save the changes to “%1”?</source>
            <translation>Enregistrer les modifications de « %1 »?</translation>
        </message>
        <message>
            <source>Save under another name…</source>
            <translation>Enregistrer sous un autre nom…</translation>
        </message>
        <message>
            <source>Unsaved changes</source>
            <translation>Modifications non enregistrées</translation>
        </message>
        <message>
            <source>“%1” has been changed by someone else since you opened it. Saving over it loses their changes.</source>
            <translation>« %1 » a été modifié par quelqu’un d’autre depuis que vous l’avez ouvert. L’écraser fait perdre ses modifications.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::PushoverSheet</name>
        <message>
            <source>Both models</source>
            <translation>Deux modèles</translation>
        </message>
        <message>
            <source>Cyclic</source>
            <translation>Cyclique</translation>
        </message>
        <message>
            <source>Cyclic loading</source>
            <translation>Chargement cyclique</translation>
        </message>
        <message>
            <source>Cyclic protocol</source>
            <translation>Protocole cyclique</translation>
        </message>
        <message>
            <source>Device loops</source>
            <translation>Boucles des pièces</translation>
        </message>
        <message>
            <source>Device or tendon</source>
            <translation>Dispositif ou câble</translation>
        </message>
        <message>
            <source>Fibre model</source>
            <translation>Modèle à fibres</translation>
        </message>
        <message>
            <source>Limit states</source>
            <translation>États limites</translation>
        </message>
        <message>
            <source>Loading</source>
            <translation>Chargement</translation>
        </message>
        <message>
            <source>Lumped model</source>
            <translation>Modèle concentré</translation>
        </message>
        <message>
            <source>Pushover</source>
            <translation>Poussée</translation>
        </message>
        <message>
            <source>Show the lumped flag-shaped model and the fibre model together</source>
            <translation>Afficher ensemble le modèle concentré en drapeau et le modèle à fibres</translation>
        </message>
        <message>
            <source>Static loading</source>
            <translation>Chargement statique</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::RecordDialog</name>
        <message>
            <source>&amp;Units</source>
            <translation>&amp;Unités</translation>
        </message>
        <message>
            <source>Acceleration</source>
            <translation>Accélération</translation>
        </message>
        <message>
            <source>As the file states</source>
            <translation>Selon le fichier</translation>
        </message>
        <message>
            <source>Do the same for the &amp;other files that leave this unsaid (%1)</source>
            <translation>Faire de même pour les &amp;autres fichiers qui ne l’indiquent pas (%1)</translation>
        </message>
        <message>
            <source>Import</source>
            <translation>Importer</translation>
        </message>
        <message>
            <source>It then lasts %1, with a peak of %2.</source>
            <translation>Il dure alors %1, avec un pic de %2.</translation>
        </message>
        <message>
            <source>Leave it out</source>
            <translation>L’écarter</translation>
        </message>
        <message>
            <source>Rockwood does not guess these. They are usually in the notes that came with the file.</source>
            <translation>Rockwood ne devine pas ces valeurs. Elles figurent habituellement dans les notes fournies avec le fichier.</translation>
        </message>
        <message>
            <source>Row</source>
            <translation>Ligne</translation>
        </message>
        <message>
            <source>The file does not say</source>
            <translation>Le fichier ne l’indique pas</translation>
        </message>
        <message>
            <source>The file does not say: choose</source>
            <translation>Non indiqué : choisissez</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Temps</translation>
        </message>
        <message>
            <source>Time &amp;step</source>
            <translation>&amp;Pas de temps</translation>
        </message>
        <message>
            <source>Value in the file</source>
            <translation>Valeur du fichier</translation>
        </message>
        <message>
            <source>What does this record hold?</source>
            <translation>Que contient cet accélérogramme?</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::RecordIntake</name>
        <message>
            <source>%1 is a vertical component. It is in the library, but does not shake the building.</source>
            <translation>%1 est une composante verticale. Elle est dans la bibliothèque, mais ne secoue pas le bâtiment.</translation>
        </message>
        <message>
            <source>Import a folder of records</source>
            <translation>Importer un dossier d’accélérogrammes</translation>
        </message>
        <message>
            <source>Import records</source>
            <translation>Importer des accélérogrammes</translation>
        </message>
        <message>
            <source>Nothing was imported. %1</source>
            <translation>Rien n’a été importé. %1</translation>
        </message>
        <message>
            <source>Open records</source>
            <translation>Ouvrir des accélérogrammes</translation>
        </message>
        <message>
            <source>Records and zip archives (*)</source>
            <translation>Accélérogrammes et archives zip (*)</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::ReportPage</name>
        <message>
            <source>%1 cannot be read as an image: %2</source>
            <translation>%1 ne peut pas être lu comme image : %2</translation>
        </message>
        <message>
            <source>All tables as CSV (*.csv)</source>
            <translation>Tous les tableaux en CSV (*.csv)</translation>
        </message>
        <message>
            <source>Choose a logo</source>
            <translation>Choisir un logo</translation>
        </message>
        <message>
            <source>Choose a logo…</source>
            <translation>Choisir un logo…</translation>
        </message>
        <message>
            <source>Choose logo</source>
            <translation>Choisir le logo</translation>
        </message>
        <message>
            <source>Collapse, loss and alternatives can take minutes.</source>
            <translation>Effondrement, pertes et variantes peuvent prendre des minutes.</translation>
        </message>
        <message>
            <source>Excel workbook of all tables (*.xlsx)</source>
            <translation>Classeur Excel de tous les tableaux (*.xlsx)</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Exporter</translation>
        </message>
        <message>
            <source>Go to a chapter</source>
            <translation>Aller à un chapitre</translation>
        </message>
        <message>
            <source>Images (*.png *.jpg *.jpeg *.svg *.bmp)</source>
            <translation>Images (*.png *.jpg *.jpeg *.svg *.bmp)</translation>
        </message>
        <message>
            <source>Logo…</source>
            <translation>Logo…</translation>
        </message>
        <message>
            <source>OpenSeesPy script of the present direction (*.py)</source>
            <translation>Script OpenSeesPy de la direction actuelle (*.py)</translation>
        </message>
        <message>
            <source>PDF report (*.pdf)</source>
            <translation>Rapport PDF (*.pdf)</translation>
        </message>
        <message>
            <source>Pages: %1</source>
            <translation>Pages : %1</translation>
        </message>
        <message>
            <source>Plan and wall drawings (*.dxf)</source>
            <translation>Plan et dessins des murs (*.dxf)</translation>
        </message>
        <message>
            <source>Remove logo</source>
            <translation>Retirer le logo</translation>
        </message>
        <message>
            <source>Remove the logo</source>
            <translation>Retirer le logo</translation>
        </message>
        <message>
            <source>Report</source>
            <translation>Rapport</translation>
        </message>
        <message>
            <source>Sections</source>
            <translation>Sections</translation>
        </message>
        <message>
            <source>Setting the pages…</source>
            <translation>Mise en pages…</translation>
        </message>
        <message>
            <source>The analyses are not up to date, so nothing was exported.</source>
            <translation>Les analyses ne sont pas à jour; rien n’a donc été exporté.</translation>
        </message>
        <message>
            <source>Title block</source>
            <translation>Cartouche</translation>
        </message>
        <message>
            <source>Word document (*.docx)</source>
            <translation>Document Word (*.docx)</translation>
        </message>
        <message>
            <source>Writing…</source>
            <translation>Écriture…</translation>
        </message>
        <message>
            <source>Wrote %1</source>
            <translation>Fichier écrit : %1</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::SceneExport</name>
        <message>
            <source>Cancel</source>
            <translation>Annuler</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Exporter</translation>
        </message>
        <message>
            <source>Exporting the 3D view…</source>
            <translation>Exportation de la vue 3D…</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::SequenceSheet</name>
        <message>
            <source>Each record strikes again with no repair. Sa at %1, truncated at %2.</source>
            <translation>Chaque accélérogramme frappe de nouveau, sans réparation. Sa à %1, tronquée à %2.</translation>
        </message>
        <message>
            <source>Repeated earthquakes</source>
            <translation>Séismes répétés</translation>
        </message>
        <message>
            <source>Sequences</source>
            <translation>Séquences</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::SizingSheet</name>
        <message>
            <source>Each candidate is shaken to collapse, which can take minutes.</source>
            <translation>Chaque candidat est secoué jusqu’à l’effondrement, ce qui peut prendre des minutes.</translation>
        </message>
        <message>
            <source>Each of these passes the whole verdict. The present walls cost %1.</source>
            <translation>Chaque option satisfait à toutes les vérifications. Les murs actuels coûtent %1.</translation>
        </message>
        <message>
            <source>Keep the present walls to compare with, and go on with these</source>
            <translation>Garder les murs actuels pour comparer, et poursuivre avec ceux-ci</translation>
        </message>
        <message>
            <source>Search</source>
            <translation>Recherche</translation>
        </message>
        <message>
            <source>Searching for cheaper ones…</source>
            <translation>Recherche de murs moins chers…</translation>
        </message>
        <message>
            <source>Searching. Walls appear here as they pass the whole verdict.</source>
            <translation>Recherche en cours. Les murs paraissent ici dès qu’ils satisfont à tout le verdict.</translation>
        </message>
        <message>
            <source>Size for me</source>
            <translation>Dimensionner</translation>
        </message>
        <message>
            <source>The search was stopped, so there may be cheaper ones.</source>
            <translation>La recherche a été arrêtée : il peut en exister de moins chers.</translation>
        </message>
        <message>
            <source>These pass every check, but the building has no pass: see below.</source>
            <translation>Ces murs satisfont à chaque vérification, mais le bâtiment n’est pas déclaré conforme : voir ci-dessous.</translation>
        </message>
        <message>
            <source>Unit prices, assumed</source>
            <translation>Prix unitaires supposés</translation>
        </message>
        <message>
            <source>Use as an alternative</source>
            <translation>Utiliser comme variante</translation>
        </message>
        <message>
            <source>Use sized walls</source>
            <translation>Adopter les murs dimensionnés</translation>
        </message>
        <message>
            <source>Use this design</source>
            <translation>Adopter ces murs</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::SpectraSheet</name>
        <message>
            <source>Add a hazard level</source>
            <translation>Ajouter un niveau d’aléa</translation>
        </message>
        <message>
            <source>Add a level</source>
            <translation>Ajouter un niveau</translation>
        </message>
        <message>
            <source>Add hazard level</source>
            <translation>Ajouter un niveau d’aléa</translation>
        </message>
        <message>
            <source>Change site</source>
            <translation>Changer de site</translation>
        </message>
        <message>
            <source>Change the design spectrum</source>
            <translation>Changer le spectre de calcul</translation>
        </message>
        <message>
            <source>Design for it</source>
            <translation>Concevoir pour ce niveau</translation>
        </message>
        <message>
            <source>Design for this level</source>
            <translation>Concevoir à ce niveau</translation>
        </message>
        <message>
            <source>Design spectrum</source>
            <translation>Spectre de calcul</translation>
        </message>
        <message>
            <source>From a code…</source>
            <translation>D’un code…</translation>
        </message>
        <message>
            <source>Hazard level</source>
            <translation>Niveau d’aléa</translation>
        </message>
        <message>
            <source>Import…</source>
            <translation>Importer…</translation>
        </message>
        <message>
            <source>Level</source>
            <translation>Niveau</translation>
        </message>
        <message>
            <source>Nothing was pasted. %1</source>
            <translation>Rien n’a été collé. %1</translation>
        </message>
        <message>
            <source>Paste</source>
            <translation>Coller</translation>
        </message>
        <message>
            <source>Paste spectrum</source>
            <translation>Coller le spectre</translation>
        </message>
        <message>
            <source>Pasted spectrum</source>
            <translation>Spectre collé</translation>
        </message>
        <message>
            <source>Remove</source>
            <translation>Retirer</translation>
        </message>
        <message>
            <source>Remove hazard level</source>
            <translation>Retirer le niveau d’aléa</translation>
        </message>
        <message>
            <source>Remove this hazard level</source>
            <translation>Retirer ce niveau d’aléa</translation>
        </message>
        <message>
            <source>Replace the whole site with an indicative one</source>
            <translation>Remplacer tout le site par un site indicatif</translation>
        </message>
        <message>
            <source>Replace this spectrum with periods and Sa copied from a spreadsheet</source>
            <translation>Remplacer ce spectre par des périodes et des Sa copiés d’un tableur</translation>
        </message>
        <message>
            <source>Spectra</source>
            <translation>Spectres</translation>
        </message>
        <message>
            <source>Spectrum from a code</source>
            <translation>Spectre d’un code</translation>
        </message>
        <message>
            <source>The hazard level to edit</source>
            <translation>Le niveau d’aléa à modifier</translation>
        </message>
        <message>
            <source>Use an indicative spectrum…</source>
            <translation>Spectre indicatif…</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::StartPage</name>
        <message>
            <source>10-storey shake-table test of 2023</source>
            <translation>Essai sur table vibrante de 2023, 10 étages</translation>
        </message>
        <message>
            <source>12-storey office, single walls with axial fuses</source>
            <translation>Bureaux de 12 étages, murs simples à fusibles axiaux</translation>
        </message>
        <message>
            <source>2-storey shake-table building</source>
            <translation>Bâtiment de 2 étages sur table vibrante</translation>
        </message>
        <message>
            <source>2-storey shake-table test of 2017, calibrated</source>
            <translation>Essai sur table vibrante de 2017, 2 étages, calibré</translation>
        </message>
        <message>
            <source>20-storey apartments, coupled CLT walls</source>
            <translation>Logements de 20 étages, murs couplés en CLT</translation>
        </message>
        <message>
            <source>3-storey building, post-tensioning only</source>
            <translation>Bâtiment de 3 étages, post-tension seule</translation>
        </message>
        <message>
            <source>3-storey office, coupled walls with UFPs</source>
            <translation>Bureaux de 3 étages, murs couplés par des UFP</translation>
        </message>
        <message>
            <source>6-storey building, post-tensioning only</source>
            <translation>Bâtiment de 6 étages, post-tension seule</translation>
        </message>
        <message>
            <source>6-storey office, coupled walls with UFPs</source>
            <translation>Bureaux de 6 étages, murs couplés par des UFP</translation>
        </message>
        <message>
            <source>6-storey office, single walls with axial fuses</source>
            <translation>Bureaux de 6 étages, murs simples à fusibles axiaux</translation>
        </message>
        <message>
            <source>8-storey office with a set-back and skew walls</source>
            <translation>Bureaux de 8 étages, retrait et murs obliques</translation>
        </message>
        <message>
            <source>9-storey building, post-tensioning only</source>
            <translation>Bâtiment de 9 étages, post-tension seule</translation>
        </message>
        <message>
            <source>9-storey office, coupled walls with UFPs</source>
            <translation>Bureaux de 9 étages, murs couplés par des UFP</translation>
        </message>
        <message>
            <source>9-storey office, single walls with axial fuses</source>
            <translation>Bureaux de 9 étages, murs simples à fusibles axiaux</translation>
        </message>
        <message>
            <source>Buildings that pass</source>
            <translation>Bâtiments conformes</translation>
        </message>
        <message>
            <source>Coupled-wall tower, 14 storeys</source>
            <translation>Tour à murs couplés, 14 étages</translation>
        </message>
        <message>
            <source>Hybrid wall, with the light frame alone along Y</source>
            <translation>Mur hybride, ossature légère seule selon Y</translation>
        </message>
        <message>
            <source>Laboratory wall with two fuses</source>
            <translation>Mur de laboratoire à deux fusibles</translation>
        </message>
        <message>
            <source>Montréal apartments, 6 storeys</source>
            <translation>Logements à Montréal, 6 étages</translation>
        </message>
        <message>
            <source>Prototypes and tests from the papers</source>
            <translation>Prototypes et essais des publications</translation>
        </message>
        <message>
            <source>Recent</source>
            <translation>Récents</translation>
        </message>
        <message>
            <source>Rockwood</source>
            <translation>Rockwood</translation>
        </message>
        <message>
            <source>Seattle office with a set-back, 4 storeys</source>
            <translation>Bureaux à Seattle avec retrait, 4 étages</translation>
        </message>
        <message>
            <source>Seismic design and assessment of timber buildings with post-tensioned CLT rocking walls.</source>
            <translation>Conception et évaluation parasismiques de bâtiments en bois à murs berçants post-tendus en CLT.</translation>
        </message>
        <message>
            <source>Tested wall TS1, calibrated</source>
            <translation>Mur d’essai TS1, calibré</translation>
        </message>
        <message>
            <source>They follow their papers' rules, and most fail the verdict. Each one's notes say why.</source>
            <translation>Ils suivent les règles de leurs publications, et la plupart échouent au verdict. Les notes de chacun disent pourquoi.</translation>
        </message>
        <message>
            <source>Vancouver office, 5 storeys</source>
            <translation>Bureaux à Vancouver, 5 étages</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::SuiteSheet</name>
        <message>
            <source>Limits</source>
            <translation>Limites</translation>
        </message>
        <message>
            <source>Matching</source>
            <translation>Étalonnage</translation>
        </message>
        <message>
            <source>Source shown</source>
            <translation>Source affichée</translation>
        </message>
        <message>
            <source>Suite</source>
            <translation>Série</translation>
        </message>
        <message>
            <source>Synthetic motions</source>
            <translation>Mouv. synthétiques</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::TabbedPage</name>
        <message>
            <source>The analyses are in three dimensions, because %1.</source>
            <translation>Les analyses sont en trois dimensions, car %1.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::TraceView</name>
        <message>
            <source>Capacity</source>
            <translation>Capacité</translation>
        </message>
        <message>
            <source>Check</source>
            <translation>Vérification</translation>
        </message>
        <message>
            <source>Demand</source>
            <translation>Demande</translation>
        </message>
        <message>
            <source>Ratio</source>
            <translation>Ratio</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::UnderlayImport</name>
        <message>
            <source>%1: %2 by %3</source>
            <translation>%1 : %2 sur %3</translation>
        </message>
        <message>
            <source>Centimetres</source>
            <translation>Centimètres</translation>
        </message>
        <message>
            <source>DXF drawings (*.dxf *.DXF)</source>
            <translation>Dessins DXF (*.dxf *.DXF)</translation>
        </message>
        <message>
            <source>Feet</source>
            <translation>Pieds</translation>
        </message>
        <message>
            <source>Inches</source>
            <translation>Pouces</translation>
        </message>
        <message>
            <source>Load a plan</source>
            <translation>Charger un plan</translation>
        </message>
        <message>
            <source>Load underlay</source>
            <translation>Charger le fond de plan</translation>
        </message>
        <message>
            <source>Metres</source>
            <translation>Mètres</translation>
        </message>
        <message>
            <source>Millimetres</source>
            <translation>Millimètres</translation>
        </message>
        <message>
            <source>The file states no unit. Choose the one that gives the right size:</source>
            <translation>Le fichier n’indique aucune unité. Choisissez celle qui donne les bonnes dimensions :</translation>
        </message>
        <message>
            <source>The file states the first of these units. Check the size that it gives:</source>
            <translation>Le fichier indique la première de ces unités. Vérifiez les dimensions qu’elle donne :</translation>
        </message>
        <message>
            <source>Units of the drawing</source>
            <translation>Unités du dessin</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::VerdictList</name>
        <message>
            <source>Checks</source>
            <translation>Vérifications</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::VerdictPanel</name>
        <message>
            <source>  ⚠ %1</source>
            <translation>  ⚠ %1</translation>
        </message>
        <message>
            <source>Pause</source>
            <translation>Pause</translation>
        </message>
        <message>
            <source>Provisional: collapse…</source>
            <translation>Provisoire : effondrement…</translation>
        </message>
        <message>
            <source>Provisional: paused.</source>
            <translation>Provisoire : en pause.</translation>
        </message>
        <message>
            <source>Provisional: the suite…</source>
            <translation>Provisoire : la série…</translation>
        </message>
        <message>
            <source>Provisional: two cycles…</source>
            <translation>Provisoire : deux cycles…</translation>
        </message>
        <message>
            <source>Resume</source>
            <translation>Reprendre</translation>
        </message>
        <message>
            <source>Verdict</source>
            <translation>Verdict</translation>
        </message>
        <message>
            <source>Whether the suite and the collapse assessment run after each edit</source>
            <translation>Exécuter ou non la série et l’évaluation de l’effondrement après chaque modification</translation>
        </message>
        <message>
            <source>✗ The project cannot be analysed</source>
            <translation>✗ Le projet ne peut pas être analysé</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::View3d</name>
        <message>
            <source>3D view</source>
            <translation>Vue 3D</translation>
        </message>
        <message>
            <source>Animation (*.gif)</source>
            <translation>Animation (*.gif)</translation>
        </message>
        <message>
            <source>Animation (GIF)…</source>
            <translation>Animation (GIF)…</translation>
        </message>
        <message>
            <source>Colour by damage</source>
            <translation>Couleur par dommage</translation>
        </message>
        <message>
            <source>Colour by wall type</source>
            <translation>Couleur par type de mur</translation>
        </message>
        <message>
            <source>Colour by worst ratio</source>
            <translation>Couleur par pire ratio</translation>
        </message>
        <message>
            <source>Drag to orbit, Shift-drag to pan, scroll to zoom, click a wall to select it, double-click to reset.</source>
            <translation>Glissez pour tourner, Maj-glissez pour déplacer, faites défiler pour zoomer, cliquez sur un mur pour le sélectionner, double-cliquez pour réinitialiser.</translation>
        </message>
        <message>
            <source>Elevation along X</source>
            <translation>Élévation selon X</translation>
        </message>
        <message>
            <source>Elevation along Y</source>
            <translation>Élévation selon Y</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Exporter</translation>
        </message>
        <message>
            <source>Export the 3D view</source>
            <translation>Exporter la vue 3D</translation>
        </message>
        <message>
            <source>Floor levels</source>
            <translation>Niveaux des planchers</translation>
        </message>
        <message>
            <source>Grid lines</source>
            <translation>Axes</translation>
        </message>
        <message>
            <source>Natural colours</source>
            <translation>Couleurs naturelles</translation>
        </message>
        <message>
            <source>No floors</source>
            <translation>Sans planchers</translation>
        </message>
        <message>
            <source>Perspective</source>
            <translation>Perspective</translation>
        </message>
        <message>
            <source>Picture (*.png)</source>
            <translation>Image (*.png)</translation>
        </message>
        <message>
            <source>Picture (PNG)…</source>
            <translation>Image (PNG)…</translation>
        </message>
        <message>
            <source>Plan</source>
            <translation>Plan</translation>
        </message>
        <message>
            <source>Preparing the 3D view…</source>
            <translation>Préparation de la vue 3D…</translation>
        </message>
        <message>
            <source>See-through floors</source>
            <translation>Planchers transparents</translation>
        </message>
        <message>
            <source>Show</source>
            <translation>Afficher</translation>
        </message>
        <message>
            <source>Solid floors</source>
            <translation>Planchers opaques</translation>
        </message>
        <message>
            <source>The 3D view needs OpenGL 3.2, which this display does not offer. Everything else works without it.</source>
            <translation>La vue 3D exige OpenGL 3.2, que cet affichage n’offre pas. Tout le reste fonctionne sans lui.</translation>
        </message>
        <message>
            <source>The view does not show an up-to-date result, so it was not exported.</source>
            <translation>La vue ne montre pas un résultat à jour; elle n’a pas été exportée.</translation>
        </message>
        <message>
            <source>View</source>
            <translation>Vue</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::WallEditor</name>
        <message>
            <source>%1 ends</source>
            <translation>Fin de %1</translation>
        </message>
        <message>
            <source>%1: base section</source>
            <translation>%1 : coupe à la base</translation>
        </message>
        <message>
            <source>%1: elevation</source>
            <translation>%1 : élévation</translation>
        </message>
        <message>
            <source>Base section</source>
            <translation>Coupe à la base</translation>
        </message>
        <message>
            <source>Own UFP</source>
            <translation>UFP distinct</translation>
        </message>
        <message>
            <source>Splice</source>
            <translation>Joint</translation>
        </message>
        <message>
            <source>Wall elevation</source>
            <translation>Élévation du mur</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::WallSheet</name>
        <message>
            <source>Add UFP groups, in the elevation</source>
            <translation>Ajouter des groupes d’UFP, dans l’élévation</translation>
        </message>
        <message>
            <source>Add fuses</source>
            <translation>Ajouter des fusibles</translation>
        </message>
        <message>
            <source>Add tendons</source>
            <translation>Ajouter des câbles</translation>
        </message>
        <message>
            <source>Bars and strand</source>
            <translation>Barres et torons</translation>
        </message>
        <message>
            <source>CLT grades</source>
            <translation>Classes de CLT</translation>
        </message>
        <message>
            <source>Catalogue</source>
            <translation>Catalogue</translation>
        </message>
        <message>
            <source>Change tendons</source>
            <translation>Modifier les câbles</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Supprimer</translation>
        </message>
        <message>
            <source>Editor</source>
            <translation>Éditeur</translation>
        </message>
        <message>
            <source>Entries are saved in this project and offered beside the built-in ones. A wall takes an entry's values when you choose it.</source>
            <translation>Les entrées sont enregistrées dans ce projet et offertes avec les entrées intégrées. Un mur prend les valeurs d’une entrée quand vous la choisissez.</translation>
        </message>
        <message>
            <source>Fuse</source>
            <translation>Fusible</translation>
        </message>
        <message>
            <source>Give every tendon this bar or strand</source>
            <translation>Donner cette barre ou ce toron à tous les câbles</translation>
        </message>
        <message>
            <source>Layups</source>
            <translation>Compositions</translation>
        </message>
        <message>
            <source>New type</source>
            <translation>Nouveau type</translation>
        </message>
        <message>
            <source>New wall type</source>
            <translation>Nouveau type de mur</translation>
        </message>
        <message>
            <source>New wall type, as a copy of this one</source>
            <translation>Nouveau type de mur, copié de celui-ci</translation>
        </message>
        <message>
            <source>No wall along this direction is of type %1. Place one in the plan, or switch direction.</source>
            <translation>Aucun mur de cette direction n’est de type %1. Placez-en un dans le plan ou changez de direction.</translation>
        </message>
        <message>
            <source>Options</source>
            <translation>Options</translation>
        </message>
        <message>
            <source>Remove this wall type</source>
            <translation>Retirer ce type de mur</translation>
        </message>
        <message>
            <source>Rename</source>
            <translation>Renommer</translation>
        </message>
        <message>
            <source>Rename this wall type…</source>
            <translation>Renommer ce type de mur…</translation>
        </message>
        <message>
            <source>Rename wall type</source>
            <translation>Renommer le type de mur</translation>
        </message>
        <message>
            <source>Select</source>
            <translation>Choisir</translation>
        </message>
        <message>
            <source>Select and drag</source>
            <translation>Sélectionner et glisser</translation>
        </message>
        <message>
            <source>Symmetry</source>
            <translation>Symétrie</translation>
        </message>
        <message>
            <source>Symmetry: tendons and fuses move in pairs</source>
            <translation>Symétrie : câbles et fusibles se déplacent par paires</translation>
        </message>
        <message>
            <source>Tendon</source>
            <translation>Câble</translation>
        </message>
        <message>
            <source>Tendons: own values</source>
            <translation>Câbles : valeurs perso.</translation>
        </message>
        <message>
            <source>There is already a wall type named %1.</source>
            <translation>Il existe déjà un type de mur nommé %1.</translation>
        </message>
        <message>
            <source>UFP</source>
            <translation>UFP</translation>
        </message>
        <message>
            <source>Wall type</source>
            <translation>Type de mur</translation>
        </message>
        <message>
            <source>Wall type %1</source>
            <translation>Type de mur %1</translation>
        </message>
        <message>
            <source>Walls in the plan are of type %1. Give them another type first.</source>
            <translation>Des murs du plan sont de type %1. Donnez-leur d’abord un autre type.</translation>
        </message>
        <message>
            <source>Your catalogue</source>
            <translation>Votre catalogue</translation>
        </message>
        <message>
            <source>Your own grades, layups and bars…</source>
            <translation>Vos classes, compositions et barres…</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::Words</name>
        <message>
            <source>%1
Demand %2, capacity %3
%4</source>
            <translation>%1
Demande %2, capacité %3
%4</translation>
        </message>
        <message>
            <source>%1 (%2)</source>
            <translation>%1 (%2)</translation>
        </message>
        <message>
            <source>%1 (overridden)</source>
            <translation>%1 (modifié)</translation>
        </message>
        <message>
            <source>%1 (synthetic)</source>
            <translation>%1 (synthétique)</translation>
        </message>
        <message>
            <source>%1 (x %2, y %3)</source>
            <translation>%1 (x %2; y %3)</translation>
        </message>
        <message>
            <source>%1 damping</source>
            <translation>Amort. de %1</translation>
        </message>
        <message>
            <source>%1 s</source>
            <translation>%1 s</translation>
        </message>
        <message>
            <source>%1 storeys, %2 high, with %3 timber shear walls. %4 Site: %5.</source>
            <translation>%1 étages, %2 de haut, avec %3 murs de refend en bois. %4 Site : %5.</translation>
        </message>
        <message>
            <source>%1 suite over its target</source>
            <translation>Série « %1 » et sa cible</translation>
        </message>
        <message>
            <source>%1 walls</source>
            <translation>%1 murs</translation>
        </message>
        <message>
            <source>%1 · movement × %2</source>
            <translation>%1 · mouvement × %2</translation>
        </message>
        <message>
            <source>%1 × %2</source>
            <translation>%1 × %2</translation>
        </message>
        <message>
            <source>%1, along %2</source>
            <translation>%1, selon %2</translation>
        </message>
        <message>
            <source>%1, capacity</source>
            <translation>%1, résistance</translation>
        </message>
        <message>
            <source>%1, drift %2</source>
            <translation>%1, gliss. %2</translation>
        </message>
        <message>
            <source>%1, panel %2</source>
            <translation>%1, panneau %2</translation>
        </message>
        <message>
            <source>%1, splice</source>
            <translation>%1, joint d’aboutage</translation>
        </message>
        <message>
            <source>%1, to storey %2</source>
            <translation>%1, jusqu’à l’étage %2</translation>
        </message>
        <message>
            <source>%1. Dimensions in %2.</source>
            <translation>%1. Dimensions en %2.</translation>
        </message>
        <message>
            <source>%1: %2</source>
            <translation>%1 : %2</translation>
        </message>
        <message>
            <source>%1: a set in equilibrium, not to scale. The bars of a panel are drawn as their resultant.</source>
            <translation>%1 : un système en équilibre, non à l’échelle. Les barres d’un panneau sont représentées par leur résultante.</translation>
        </message>
        <message>
            <source>%1: a synthetic motion, not a real earthquake</source>
            <translation>%1 : un mouvement synthétique, non un vrai séisme</translation>
        </message>
        <message>
            <source>%1: parts, which repeat in every panel or joint</source>
            <translation>%1 : pièces, répétées dans chaque panneau ou joint</translation>
        </message>
        <message>
            <source>%1: peak panel shear %2, V/Vr = %3 · moment %4, N/Nr + M/Mr = %5</source>
            <translation>%1 : cisaillement maximal d’un panneau %2, V/Vr = %3 · moment %4, N/Nr + M/Mr = %5</translation>
        </message>
        <message>
            <source>%1: piers</source>
            <translation>%1 : trumeaux</translation>
        </message>
        <message>
            <source>%1° from X</source>
            <translation>%1° depuis X</translation>
        </message>
        <message>
            <source>16% and 84%</source>
            <translation>16 % et 84 %</translation>
        </message>
        <message>
            <source>5% damping</source>
            <translation>Amort. de 5 %</translation>
        </message>
        <message>
            <source>84%</source>
            <translation>84 %</translation>
        </message>
        <message>
            <source>90% band</source>
            <translation>Interv. 90 %</translation>
        </message>
        <message>
            <source>90% of the target</source>
            <translation>90 % de la cible</translation>
        </message>
        <message>
            <source>A bed of independent springs that stands for the timber in contact with the foundation.</source>
            <translation>Lit de ressorts indépendants qui représente le bois en contact avec la fondation.</translation>
        </message>
        <message>
            <source>A centre of mass belongs to one floor. Choose its storey first.</source>
            <translation>Un centre de masse appartient à un seul plancher. Choisissez d’abord son étage.</translation>
        </message>
        <message>
            <source>A good wall yields its replaceable parts first, and its tendons last. Which slider makes the tendons yield before the timber splits, and which makes the toe crush early?</source>
            <translation>Un bon mur plastifie d’abord ses pièces remplaçables, et ses câbles en dernier. Quel curseur fait plastifier les câbles avant que le bois ne fende, et lequel fait s’écraser tôt la pointe?</translation>
        </message>
        <message>
            <source>A ground motion that is generated to fit a spectrum, and was not recorded in an earthquake.</source>
            <translation>Mouvement du sol généré pour épouser un spectre, et non enregistré lors d’un séisme.</translation>
        </message>
        <message>
            <source>A high-strength steel bar or strand, unbonded from the foundation to the top of a panel.</source>
            <translation>Barre ou toron d’acier à haute résistance, non adhérent de la fondation au sommet d’un panneau.</translation>
        </message>
        <message>
            <source>A nonlinear static analysis under a growing sideways load.</source>
            <translation>Analyse statique non linéaire sous une charge latérale croissante.</translation>
        </message>
        <message>
            <source>A planar model would not do, because %1.</source>
            <translation>Un modèle plan ne conviendrait pas, car %1.</translation>
        </message>
        <message>
            <source>A project file, or example:NAME.</source>
            <translation>Un fichier de projet, ou example:NOM.</translation>
        </message>
        <message>
            <source>A replaceable steel part that absorbs energy by yielding: a UFP or a fuse.</source>
            <translation>Pièce d’acier remplaçable qui absorbe l’énergie en se plastifiant : un UFP ou un fusible.</translation>
        </message>
        <message>
            <source>A run collapses at the drifts given under Model, or when a base has crushed until it cannot carry its panel. A curve that ends at a smaller drift collapsed at the next intensity.</source>
            <translation>Il y a effondrement aux glissements donnés sous Modèle, ou quand une base est écrasée au point de ne plus porter son panneau. Une courbe qui s’arrête à un glissement moindre indique un effondrement à l’intensité suivante.</translation>
        </message>
        <message>
            <source>A set of ground motions, scaled to a target spectrum.</source>
            <translation>Ensemble de mouvements du sol, étalonnés sur un spectre cible.</translation>
        </message>
        <message>
            <source>A steel bar at the base of a panel that yields in tension and compression, held against buckling.</source>
            <translation>Barre d’acier à la base d’un panneau, qui se plastifie en traction et en compression, retenue contre le flambement.</translation>
        </message>
        <message>
            <source>A steel tie between the end of a pier and the foundation.</source>
            <translation>Attache d’acier entre l’extrémité d’un trumeau et la fondation.</translation>
        </message>
        <message>
            <source>A suite should have %1 or more.</source>
            <translation>Une série devrait en compter au moins %1.</translation>
        </message>
        <message>
            <source>A ten-parameter hysteresis model for nailed wood shear walls.</source>
            <translation>Modèle d’hystérésis à dix paramètres pour les murs de refend en bois cloués.</translation>
        </message>
        <message>
            <source>A wall needs at least one tendon.</source>
            <translation>Un mur exige au moins un câble.</translation>
        </message>
        <message>
            <source>ACMR</source>
            <translation>ACMR</translation>
        </message>
        <message>
            <source>Above the roof</source>
            <translation>Au-dessus du toit</translation>
        </message>
        <message>
            <source>Absolute</source>
            <translation>Absolue</translation>
        </message>
        <message>
            <source>Acceleration</source>
            <translation>Accélération</translation>
        </message>
        <message>
            <source>Accidental torsion does not enter the nonlinear analyses.</source>
            <translation>La torsion accidentelle n’entre pas dans les analyses non linéaires.</translation>
        </message>
        <message>
            <source>Across</source>
            <translation>Transv.</translation>
        </message>
        <message>
            <source>Across: %1</source>
            <translation>En travers : %1</translation>
        </message>
        <message>
            <source>Add corner</source>
            <translation>Ajouter un coin</translation>
        </message>
        <message>
            <source>Add to wall</source>
            <translation>Ajouter au mur</translation>
        </message>
        <message>
            <source>Adjusted collapse margin ratio: the CMR times the spectral shape factor of FEMA P695.</source>
            <translation>Marge d’effondrement ajustée : le CMR multiplié par le facteur de forme spectrale de FEMA P695.</translation>
        </message>
        <message>
            <source>After the record</source>
            <translation>Après l’accélérogramme</translation>
        </message>
        <message>
            <source>Align the underlay</source>
            <translation>Caler le fond de plan</translation>
        </message>
        <message>
            <source>All intensities</source>
            <translation>Toutes les intensités</translation>
        </message>
        <message>
            <source>All the records of a suite, run at one intensity.</source>
            <translation>Tous les accélérogrammes d’une série, appliqués à une même intensité.</translation>
        </message>
        <message>
            <source>Allowed: %1 to %2.</source>
            <translation>Valeurs permises : de %1 à %2.</translation>
        </message>
        <message>
            <source>Along %1: %2</source>
            <translation>Selon %1 : %2</translation>
        </message>
        <message>
            <source>Alternatives</source>
            <translation>Variantes</translation>
        </message>
        <message>
            <source>Amplified envelope</source>
            <translation>Enveloppe amplifiée</translation>
        </message>
        <message>
            <source>An incremental dynamic analysis (IDA) scales each record up. Each reaches the drift at its own intensity, and the fragility curve is the distribution of those. How many records does it take to halve the band round the median?</source>
            <translation>Une analyse dynamique incrémentale (IDA) amplifie chaque accélérogramme. Chacun atteint le glissement à sa propre intensité, et la courbe de fragilité en est la distribution. Combien d’accélérogrammes faut-il pour réduire de moitié la bande autour de la médiane?</translation>
        </message>
        <message>
            <source>An opening must lie within the floor. Backspace takes a corner back.</source>
            <translation>Une ouverture doit se trouver dans le plancher. Retour arrière retire un coin.</translation>
        </message>
        <message>
            <source>An outline needs at least three corners.</source>
            <translation>Un contour doit avoir au moins trois coins.</translation>
        </message>
        <message>
            <source>Annual cost</source>
            <translation>Coût annuel</translation>
        </message>
        <message>
            <source>Annual cost (%1)</source>
            <translation>Coût annuel (%1)</translation>
        </message>
        <message>
            <source>Annual cost by intensity</source>
            <translation>Coût annuel par intensité</translation>
        </message>
        <message>
            <source>Annual exceedance of cost</source>
            <translation>Dépassement annuel du coût</translation>
        </message>
        <message>
            <source>Annual exceedance of time</source>
            <translation>Dépassement annuel de la durée</translation>
        </message>
        <message>
            <source>Annual loss</source>
            <translation>Perte annuelle</translation>
        </message>
        <message>
            <source>Annual rate of exceedance</source>
            <translation>Taux annuel de dépassement</translation>
        </message>
        <message>
            <source>Any other symbol is named where it is worked out.</source>
            <translation>Tout autre symbole est nommé là où il est calculé.</translation>
        </message>
        <message>
            <source>Apartments (assumed)</source>
            <translation>Logements (hypothèse)</translation>
        </message>
        <message>
            <source>Arias</source>
            <translation>Arias</translation>
        </message>
        <message>
            <source>Assessment</source>
            <translation>Évaluation</translation>
        </message>
        <message>
            <source>Assessment, by FEMA P-58</source>
            <translation>Évaluation selon FEMA P-58</translation>
        </message>
        <message>
            <source>At each intensity, with the sampling error of the means</source>
            <translation>À chaque intensité, avec l’erreur d’échantillonnage des moyennes</translation>
        </message>
        <message>
            <source>Base moment</source>
            <translation>Moment à la base</translation>
        </message>
        <message>
            <source>Base moment and base shear</source>
            <translation>Moment et cisaillement à la base</translation>
        </message>
        <message>
            <source>Base rotation</source>
            <translation>Rotation à la base</translation>
        </message>
        <message>
            <source>Base shear</source>
            <translation>Cisaill. à la base</translation>
        </message>
        <message>
            <source>Base: gap, peak stress and toe strain</source>
            <translation>Base : ouverture, contrainte max., déform. en pointe</translation>
        </message>
        <message>
            <source>Beam analogy</source>
            <translation>Analogie de la poutre</translation>
        </message>
        <message>
            <source>Bend diameter of a UFP</source>
            <translation>Diamètre de pliage d’un UFP</translation>
        </message>
        <message>
            <source>Bending with axial force in the most loaded panel</source>
            <translation>Flexion composée dans le panneau le plus sollicité</translation>
        </message>
        <message>
            <source>Bibliography</source>
            <translation>Bibliographie</translation>
        </message>
        <message>
            <source>Boundary columns</source>
            <translation>Poteaux de rive</translation>
        </message>
        <message>
            <source>Building and site</source>
            <translation>Bâtiment et site</translation>
        </message>
        <message>
            <source>Building code</source>
            <translation>Code du bâtiment</translation>
        </message>
        <message>
            <source>Building code and wind</source>
            <translation>Code du bâtiment et vent</translation>
        </message>
        <message>
            <source>Building code: %1.</source>
            <translation>Code du bâtiment : %1.</translation>
        </message>
        <message>
            <source>CLT</source>
            <translation>CLT</translation>
        </message>
        <message>
            <source>CMR</source>
            <translation>CMR</translation>
        </message>
        <message>
            <source>CQC</source>
            <translation>CQC</translation>
        </message>
        <message>
            <source>CUREE law</source>
            <translation>Loi CUREE</translation>
        </message>
        <message>
            <source>CUREE law of one storey</source>
            <translation>Loi CUREE d’un étage</translation>
        </message>
        <message>
            <source>Calculation</source>
            <translation>Calcul</translation>
        </message>
        <message>
            <source>Capacity</source>
            <translation>Capacité</translation>
        </message>
        <message>
            <source>Capacity design</source>
            <translation>Calcul par capacité</translation>
        </message>
        <message>
            <source>Centre</source>
            <translation>Centre</translation>
        </message>
        <message>
            <source>Chance of being in use</source>
            <translation>Probabilité d’être en service</translation>
        </message>
        <message>
            <source>Change “%1”</source>
            <translation>Modifier « %1 »</translation>
        </message>
        <message>
            <source>Checked by</source>
            <translation>Vérifié par</translation>
        </message>
        <message>
            <source>Checks</source>
            <translation>Vérifications</translation>
        </message>
        <message>
            <source>Checks along %1</source>
            <translation>Vérifications selon %1</translation>
        </message>
        <message>
            <source>Checks pass?</source>
            <translation>Conforme?</translation>
        </message>
        <message>
            <source>Checks that pass</source>
            <translation>Vérifications satisfaites</translation>
        </message>
        <message>
            <source>Click a point of the drawing. Esc ends.</source>
            <translation>Cliquez sur un point du dessin. Échap termine.</translation>
        </message>
        <message>
            <source>Click a second point of the drawing, or press Enter to move it only.</source>
            <translation>Cliquez sur un second point du dessin, ou appuyez sur Entrée pour seulement le déplacer.</translation>
        </message>
        <message>
            <source>Click at this floor's centre of mass. Esc ends.</source>
            <translation>Cliquez au centre de masse de ce plancher. Échap termine.</translation>
        </message>
        <message>
            <source>Click each corner of an opening in this floor, then the first again or Enter.</source>
            <translation>Cliquez sur chaque coin d’une ouverture dans ce plancher, puis sur le premier, ou Entrée.</translation>
        </message>
        <message>
            <source>Click each corner of an opening through every floor, then the first again or Enter.</source>
            <translation>Cliquez sur chaque coin d’une ouverture dans tous les planchers, puis sur le premier, ou Entrée.</translation>
        </message>
        <message>
            <source>Click each corner of the new outline, then the first again or Enter. Backspace takes one back.</source>
            <translation>Cliquez sur chaque coin du contour, puis sur le premier ou Entrée. Retour arrière en retire un.</translation>
        </message>
        <message>
            <source>Click or type where that point belongs in the plan.</source>
            <translation>Cliquez ou tapez la position de ce point dans le plan.</translation>
        </message>
        <message>
            <source>Click or type where the second point belongs. The drawing turns and scales.</source>
            <translation>Cliquez ou tapez la position du second point. Le dessin pivote et change d’échelle.</translation>
        </message>
        <message>
            <source>Click to add a grid line, or on one to remove it. R turns it, Esc ends.</source>
            <translation>Cliquez pour ajouter un axe, ou sur un axe pour le retirer. R le pivote, Échap termine.</translation>
        </message>
        <message>
            <source>Click to place a wall of type %1, or drag from its centre to aim it. R turns it, Esc ends.</source>
            <translation>Cliquez pour placer un mur de type %1, ou glissez depuis son centre pour l’orienter. R le tourne, Échap termine.</translation>
        </message>
        <message>
            <source>Click two points to measure between them. Esc ends.</source>
            <translation>Cliquez sur deux points pour mesurer leur distance. Échap termine.</translation>
        </message>
        <message>
            <source>Click where it should go. Esc ends.</source>
            <translation>Cliquez à l’endroit voulu. Échap termine.</translation>
        </message>
        <message>
            <source>Client</source>
            <translation>Client</translation>
        </message>
        <message>
            <source>Collapse</source>
            <translation>Effondrement</translation>
        </message>
        <message>
            <source>Collapse along %1</source>
            <translation>Effondrement selon %1</translation>
        </message>
        <message>
            <source>Collapse by a sideways displacement that grows past the collapse drift.</source>
            <translation>Effondrement par un déplacement latéral qui dépasse le glissement d’effondrement.</translation>
        </message>
        <message>
            <source>Collapse fragility</source>
            <translation>Fragilité à l’effondrement</translation>
        </message>
        <message>
            <source>Collapse margin</source>
            <translation>Marge à l’effondrement</translation>
        </message>
        <message>
            <source>Collapse margin ratio: the median intensity that causes collapse, over that of the MCE.</source>
            <translation>Marge d’effondrement : l’intensité médiane qui cause l’effondrement, divisée par celle du séisme maximal considéré.</translation>
        </message>
        <message>
            <source>Company</source>
            <translation>Entreprise</translation>
        </message>
        <message>
            <source>Complete quadratic combination of the peak responses of the modes.</source>
            <translation>Combinaison quadratique complète des réponses maximales des modes.</translation>
        </message>
        <message>
            <source>Component</source>
            <translation>Composante</translation>
        </message>
        <message>
            <source>Components at %1</source>
            <translation>Composants à %1</translation>
        </message>
        <message>
            <source>Connection forces</source>
            <translation>Efforts d’assemblage</translation>
        </message>
        <message>
            <source>Connections, diaphragms, foundations and the gravity frame are not checked. Resistance factors apply only in the checks of a building code, where one is chosen. The engineer who uses these results remains responsible for them.</source>
            <translation>Les assemblages, les diaphragmes, les fondations et l’ossature gravitaire ne sont pas vérifiés. Les coefficients de résistance ne s’appliquent qu’aux vérifications d’un code du bâtiment, s’il y en a un de choisi. L’ingénieur qui utilise ces résultats en demeure responsable.</translation>
        </message>
        <message>
            <source>Contents</source>
            <translation>Table des matières</translation>
        </message>
        <message>
            <source>Copy walls</source>
            <translation>Copier des murs</translation>
        </message>
        <message>
            <source>Corner</source>
            <translation>Coin</translation>
        </message>
        <message>
            <source>Corner %1</source>
            <translation>Coin %1</translation>
        </message>
        <message>
            <source>Cost by component</source>
            <translation>Coût par composant</translation>
        </message>
        <message>
            <source>Cost by storey</source>
            <translation>Coût par étage</translation>
        </message>
        <message>
            <source>Cost of the walls</source>
            <translation>Coût des murs</translation>
        </message>
        <message>
            <source>Counted</source>
            <translation>Observé</translation>
        </message>
        <message>
            <source>Coupled wall</source>
            <translation>Mur couplé</translation>
        </message>
        <message>
            <source>Coupling ratio: the share of the base moment that the links carry</source>
            <translation>Degré de couplage : part du moment à la base que reprennent les liens</translation>
        </message>
        <message>
            <source>Cross-laminated timber: a solid panel of layers of boards, glued with the grain of neighbouring layers crossed.</source>
            <translation>Bois lamellé-croisé : panneau massif fait de couches de planches collées à fil croisé.</translation>
        </message>
        <message>
            <source>Cycle</source>
            <translation>Cycle</translation>
        </message>
        <message>
            <source>Cycles</source>
            <translation>Cycles</translation>
        </message>
        <message>
            <source>Cyclic loading</source>
            <translation>Chargement cyclique</translation>
        </message>
        <message>
            <source>D5–95</source>
            <translation>D5–95</translation>
        </message>
        <message>
            <source>DDBD</source>
            <translation>DDBD</translation>
        </message>
        <message>
            <source>Damage so far:</source>
            <translation>Dommages subis :</translation>
        </message>
        <message>
            <source>Damage states</source>
            <translation>États de dommage</translation>
        </message>
        <message>
            <source>Damping at rest</source>
            <translation>Amortissement au repos</translation>
        </message>
        <message>
            <source>Date</source>
            <translation>Date</translation>
        </message>
        <message>
            <source>Days</source>
            <translation>Jours</translation>
        </message>
        <message>
            <source>Days after the earthquake</source>
            <translation>Jours après le séisme</translation>
        </message>
        <message>
            <source>Decompression</source>
            <translation>Décompression</translation>
        </message>
        <message>
            <source>Deformation</source>
            <translation>Déformation</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Supprimer</translation>
        </message>
        <message>
            <source>Demand</source>
            <translation>Demande</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Conception</translation>
        </message>
        <message>
            <source>Design along %1</source>
            <translation>Conception selon %1</translation>
        </message>
        <message>
            <source>Design and analysis</source>
            <translation>Conception et analyse</translation>
        </message>
        <message>
            <source>Design complete</source>
            <translation>Calcul terminé</translation>
        </message>
        <message>
            <source>Design demand</source>
            <translation>Demande de calcul</translation>
        </message>
        <message>
            <source>Design displacement</source>
            <translation>Déplacement de calcul</translation>
        </message>
        <message>
            <source>Design displacement of the equivalent SDOF system</source>
            <translation>Déplacement de calcul du système équivalent à un degré de liberté</translation>
        </message>
        <message>
            <source>Design envelope</source>
            <translation>Enveloppe de calcul</translation>
        </message>
        <message>
            <source>Design forces</source>
            <translation>Forces de calcul</translation>
        </message>
        <message>
            <source>Design moment against R</source>
            <translation>Moment de calcul selon R</translation>
        </message>
        <message>
            <source>Design roof drift</source>
            <translation>Gliss. visé au toit</translation>
        </message>
        <message>
            <source>Design spectral accelerations of ASCE 7, at short periods and at 1 s</source>
            <translation>Accélérations spectrales de calcul d’ASCE 7, aux courtes périodes et à 1 s</translation>
        </message>
        <message>
            <source>Design spectrum</source>
            <translation>Spectre de calcul</translation>
        </message>
        <message>
            <source>Design spectrum at 5% damping</source>
            <translation>Spectre de calcul à 5 % d’amortissement</translation>
        </message>
        <message>
            <source>Designed by</source>
            <translation>Conçu par</translation>
        </message>
        <message>
            <source>Designing the parts that must stay elastic for the greatest forces that the yielding parts can deliver.</source>
            <translation>Calcul des éléments qui doivent rester élastiques pour les plus grands efforts que peuvent transmettre ceux qui se plastifient.</translation>
        </message>
        <message>
            <source>Designs</source>
            <translation>Conceptions</translation>
        </message>
        <message>
            <source>Designs that pass</source>
            <translation>Conceptions conformes</translation>
        </message>
        <message>
            <source>Devices</source>
            <translation>Dispositifs</translation>
        </message>
        <message>
            <source>Diaphragms</source>
            <translation>Diaphragmes</translation>
        </message>
        <message>
            <source>Direct displacement-based design: the strength is found from a chosen drift.</source>
            <translation>Dimensionnement direct en déplacement : la résistance se déduit d’un glissement choisi.</translation>
        </message>
        <message>
            <source>Displacement</source>
            <translation>Déplacement</translation>
        </message>
        <message>
            <source>Displacement over yield displacement</source>
            <translation>Déplacement / déplacement de plastif.</translation>
        </message>
        <message>
            <source>Dissipated so far</source>
            <translation>Dissipée jusque-là</translation>
        </message>
        <message>
            <source>Dissipator</source>
            <translation>Dissipateur</translation>
        </message>
        <message>
            <source>Drag a tendon, fuse or UFP group. Arrow keys nudge it.</source>
            <translation>Glissez un câble, un fusible ou un groupe d’UFP. Les flèches l’ajustent.</translation>
        </message>
        <message>
            <source>Drag the round handle to turn the wall, or press [ and ]. Ctrl-drag copies it.</source>
            <translation>Glissez la poignée ronde pour tourner le mur, ou appuyez sur [ et ]. Ctrl+glisser en fait une copie.</translation>
        </message>
        <message>
            <source>Drag walls, corners or edges. Shift adds, Ctrl-drag copies, a double-click on an edge adds a corner.</source>
            <translation>Glissez murs, coins ou côtés. Maj ajoute, Ctrl-glisser copie, un double-clic sur un côté ajoute un coin.</translation>
        </message>
        <message>
            <source>Draw opening</source>
            <translation>Tracer l’ouverture</translation>
        </message>
        <message>
            <source>Draw outline</source>
            <translation>Tracer le contour</translation>
        </message>
        <message>
            <source>Drawings</source>
            <translation>Dessins</translation>
        </message>
        <message>
            <source>Drift</source>
            <translation>Glissement</translation>
        </message>
        <message>
            <source>Drift and acceleration along %1</source>
            <translation>Glissement et accélération selon %1</translation>
        </message>
        <message>
            <source>Drift limits</source>
            <translation>Limites de gliss.</translation>
        </message>
        <message>
            <source>Ductility: a displacement over that at yield</source>
            <translation>Ductilité : un déplacement divisé par celui de la plastification</translation>
        </message>
        <message>
            <source>Dynamic amplification of the shear</source>
            <translation>Amplification dynamique du cisaillement</translation>
        </message>
        <message>
            <source>Each check of the suite and of collapse is the worst at these stiffness factors: %1; %2. The chapters of results are for the first.</source>
            <translation>Chaque vérification de la série et de l’effondrement est la pire à ces facteurs de rigidité : %1; %2. Les chapitres de résultats valent pour le premier.</translation>
        </message>
        <message>
            <source>Each direction is analysed as a planar building with rigid floors. The plan's own and the accidental torsion enter the design's forces, drifts and strains. The nonlinear analyses do not twist: the checks scale their results for the plan's own torsion, but not for accidental torsion.</source>
            <translation>Chaque direction est analysée comme un bâtiment plan à planchers rigides. La torsion naturelle et la torsion accidentelle entrent dans les efforts, les glissements et les déformations de conception. Les analyses non linéaires sont sans torsion : les vérifications majorent leurs résultats pour la torsion naturelle, mais non pour la torsion accidentelle.</translation>
        </message>
        <message>
            <source>Each record's capacity</source>
            <translation>Capacité de chaque accélérogr.</translation>
        </message>
        <message>
            <source>Each test</source>
            <translation>Chaque essai</translation>
        </message>
        <message>
            <source>Each test, left out of the fit</source>
            <translation>Chaque essai, omis de l’ajustement</translation>
        </message>
        <message>
            <source>Each time history runs with the masses shifted each way by %1 of the floor's width, and the worse result counts.</source>
            <translation>Chaque analyse temporelle est faite avec les masses décalées de part et d’autre de %1 de la largeur du plancher, et le pire résultat est retenu.</translation>
        </message>
        <message>
            <source>Earthquake, by the code</source>
            <translation>Séisme, selon le code</translation>
        </message>
        <message>
            <source>Earthquakes</source>
            <translation>Séismes</translation>
        </message>
        <message>
            <source>Edge nails</source>
            <translation>Clous de rive</translation>
        </message>
        <message>
            <source>Effective (secant) stiffness and period</source>
            <translation>Rigidité (sécante) et période effectives</translation>
        </message>
        <message>
            <source>Effective height and mass of the equivalent SDOF system</source>
            <translation>Hauteur et masse effectives du système équivalent à un degré de liberté</translation>
        </message>
        <message>
            <source>Effective linear limit</source>
            <translation>Limite linéaire effective</translation>
        </message>
        <message>
            <source>Effective stiffness</source>
            <translation>Rigidité effective</translation>
        </message>
        <message>
            <source>Energy</source>
            <translation>Énergie</translation>
        </message>
        <message>
            <source>Energy balance</source>
            <translation>Bilan d’énergie</translation>
        </message>
        <message>
            <source>Energy in each cycle</source>
            <translation>Énergie de chaque cycle</translation>
        </message>
        <message>
            <source>Envelope</source>
            <translation>Enveloppe</translation>
        </message>
        <message>
            <source>Equivalent viscous damping ratio</source>
            <translation>Taux d’amortissement visqueux équivalent</translation>
        </message>
        <message>
            <source>FEMA P695</source>
            <translation>FEMA P695</translation>
        </message>
        <message>
            <source>Fall of frequency (Hz/rad)</source>
            <translation>Baisse de fréquence (Hz/rad)</translation>
        </message>
        <message>
            <source>Fatigue of the UFPs</source>
            <translation>Fatigue des UFP</translation>
        </message>
        <message>
            <source>Fatigue of the fuses</source>
            <translation>Fatigue des fusibles</translation>
        </message>
        <message>
            <source>Figure %1. %2</source>
            <translation>Figure %1. %2</translation>
        </message>
        <message>
            <source>First mode</source>
            <translation>Premier mode</translation>
        </message>
        <message>
            <source>First with the device</source>
            <translation>Premier à porter le dispositif</translation>
        </message>
        <message>
            <source>Fit</source>
            <translation>Ajustement</translation>
        </message>
        <message>
            <source>Fitted law</source>
            <translation>Loi ajustée</translation>
        </message>
        <message>
            <source>Flag-shaped hysteresis</source>
            <translation>Hystérésis en drapeau</translation>
        </message>
        <message>
            <source>Flexible foundation</source>
            <translation>Fondation flexible</translation>
        </message>
        <message>
            <source>Floor %1</source>
            <translation>Plancher %1</translation>
        </message>
        <message>
            <source>Floor %1 acceleration</source>
            <translation>Accél., plancher %1</translation>
        </message>
        <message>
            <source>Floor acceleration</source>
            <translation>Accél. de plancher</translation>
        </message>
        <message>
            <source>Floor area</source>
            <translation>Aire de plancher</translation>
        </message>
        <message>
            <source>Floors</source>
            <translation>Planchers</translation>
        </message>
        <message>
            <source>Force</source>
            <translation>Force</translation>
        </message>
        <message>
            <source>Force modification factors of NBCC, for ductility and for overstrength</source>
            <translation>Coefficients de modification de force du CNB, liés à la ductilité et à la sur-résistance</translation>
        </message>
        <message>
            <source>Force over yield force</source>
            <translation>Force / force de plastif.</translation>
        </message>
        <message>
            <source>Force reduction factor R</source>
            <translation>Facteur de réduction R</translation>
        </message>
        <message>
            <source>Fourier spectrum</source>
            <translation>Spectre de Fourier</translation>
        </message>
        <message>
            <source>Fracture</source>
            <translation>Rupture</translation>
        </message>
        <message>
            <source>Fragility after each earthquake</source>
            <translation>Fragilité après chaque séisme</translation>
        </message>
        <message>
            <source>Fragility curve</source>
            <translation>Courbe de fragilité</translation>
        </message>
        <message>
            <source>Fragility curves</source>
            <translation>Courbes de fragilité</translation>
        </message>
        <message>
            <source>Frequency (Hz)</source>
            <translation>Fréquence (Hz)</translation>
        </message>
        <message>
            <source>Frequency against amplitude</source>
            <translation>Fréquence selon l’amplitude</translation>
        </message>
        <message>
            <source>Frequency at rest (Hz)</source>
            <translation>Fréquence au repos (Hz)</translation>
        </message>
        <message>
            <source>From IDA curves to a fragility</source>
            <translation>Des courbes IDA à une fragilité</translation>
        </message>
        <message>
            <source>From the building</source>
            <translation>D’après le bâtiment</translation>
        </message>
        <message>
            <source>Further warnings: %1. All are in chapter 1.</source>
            <translation>Autres avertissements : %1. Tous figurent au chapitre 1.</translation>
        </message>
        <message>
            <source>Fuse</source>
            <translation>Fusible</translation>
        </message>
        <message>
            <source>Fuses</source>
            <translation>Fusibles</translation>
        </message>
        <message>
            <source>Gauge length of the base</source>
            <translation>Longueur de référence à la base</translation>
        </message>
        <message>
            <source>Glossary and notation</source>
            <translation>Glossaire et notation</translation>
        </message>
        <message>
            <source>Governing checks</source>
            <translation>Vérifications déterminantes</translation>
        </message>
        <message>
            <source>Governing checks: the worst %1 of %2 that fail</source>
            <translation>Vérifications déterminantes : les %1 pires des %2 qui échouent</translation>
        </message>
        <message>
            <source>Grid line</source>
            <translation>Axe</translation>
        </message>
        <message>
            <source>Grid lines</source>
            <translation>Axes</translation>
        </message>
        <message>
            <source>Ground</source>
            <translation>Sol</translation>
        </message>
        <message>
            <source>Ground acceleration</source>
            <translation>Accélération du sol</translation>
        </message>
        <message>
            <source>Ground-motion model</source>
            <translation>Modèle de mouv. du sol</translation>
        </message>
        <message>
            <source>Hazard curves</source>
            <translation>Courbes d’aléa</translation>
        </message>
        <message>
            <source>Heel and toe</source>
            <translation>Talon et pointe</translation>
        </message>
        <message>
            <source>Height</source>
            <translation>Hauteur</translation>
        </message>
        <message>
            <source>Higher modes</source>
            <translation>Modes supérieurs</translation>
        </message>
        <message>
            <source>Higher modes in a tall wall</source>
            <translation>Modes supérieurs d’un mur élancé</translation>
        </message>
        <message>
            <source>Higher-mode factor of NBCC</source>
            <translation>Coefficient de mode supérieur du CNB</translation>
        </message>
        <message>
            <source>Hold-down</source>
            <translation>Ancrage de retenue</translation>
        </message>
        <message>
            <source>Hold-downs</source>
            <translation>Ancrages de retenue</translation>
        </message>
        <message>
            <source>IDA</source>
            <translation>IDA</translation>
        </message>
        <message>
            <source>IDA curves</source>
            <translation>Courbes IDA</translation>
        </message>
        <message>
            <source>Identification</source>
            <translation>Identification</translation>
        </message>
        <message>
            <source>Importance factor for earthquakes</source>
            <translation>Coefficient de risque parasismique</translation>
        </message>
        <message>
            <source>Imposed rotation: the opening of the base</source>
            <translation>Rotation imposée : l’ouverture de la base</translation>
        </message>
        <message>
            <source>In a check, the demand over the capacity. The check fails above 1.</source>
            <translation>Dans une vérification, la demande divisée par la capacité. La vérification échoue au-delà de 1.</translation>
        </message>
        <message>
            <source>Incremental dynamic analysis: each record is run at rising intensities until the building collapses.</source>
            <translation>Analyse dynamique incrémentale : chaque accélérogramme est appliqué à des intensités croissantes jusqu’à l’effondrement.</translation>
        </message>
        <message>
            <source>Input</source>
            <translation>Apport</translation>
        </message>
        <message>
            <source>Inputs and assumptions</source>
            <translation>Données et hypothèses</translation>
        </message>
        <message>
            <source>Intensity</source>
            <translation>Intensité</translation>
        </message>
        <message>
            <source>Intensity over the MCE</source>
            <translation>Intensité, en multiple du MCE</translation>
        </message>
        <message>
            <source>Inventory</source>
            <translation>Inventaire</translation>
        </message>
        <message>
            <source>Inventory and assumptions</source>
            <translation>Inventaire et hypothèses</translation>
        </message>
        <message>
            <source>Item</source>
            <translation>Élément</translation>
        </message>
        <message>
            <source>Kinetic</source>
            <translation>Cinétique</translation>
        </message>
        <message>
            <source>LRFD</source>
            <translation>LRFD</translation>
        </message>
        <message>
            <source>Laboratory</source>
            <translation>Laboratoire</translation>
        </message>
        <message>
            <source>Largest tendon force</source>
            <translation>Force max. des câbles</translation>
        </message>
        <message>
            <source>Layup</source>
            <translation>Composition</translation>
        </message>
        <message>
            <source>Least accepted</source>
            <translation>Minimum accepté</translation>
        </message>
        <message>
            <source>Leave-one-out validation</source>
            <translation>Validation croisée</translation>
        </message>
        <message>
            <source>Left to the engineer</source>
            <translation>Laissé à l’ingénieur</translation>
        </message>
        <message>
            <source>Length and thickness of a panel</source>
            <translation>Longueur et épaisseur d’un panneau</translation>
        </message>
        <message>
            <source>Limit</source>
            <translation>Limite</translation>
        </message>
        <message>
            <source>Limit states</source>
            <translation>États limites</translation>
        </message>
        <message>
            <source>Limit states in the pushover</source>
            <translation>États limites dans la poussée progressive</translation>
        </message>
        <message>
            <source>Limits</source>
            <translation>Limites</translation>
        </message>
        <message>
            <source>Link shear in the elastic wall</source>
            <translation>Cisaillement des liens du mur élastique</translation>
        </message>
        <message>
            <source>Link strength</source>
            <translation>Rés. du lien</translation>
        </message>
        <message>
            <source>Links</source>
            <translation>Liens ductiles</translation>
        </message>
        <message>
            <source>Load and resistance factor design.</source>
            <translation>Calcul par coefficients de charge et de résistance.</translation>
        </message>
        <message>
            <source>Load duration factor of CSA O86</source>
            <translation>Coefficient de durée d’application de la charge de CSA O86</translation>
        </message>
        <message>
            <source>Logo</source>
            <translation>Logo</translation>
        </message>
        <message>
            <source>Loop that Eq. 4-4 assumes</source>
            <translation>Boucle supposée par l’éq. 4-4</translation>
        </message>
        <message>
            <source>Loss</source>
            <translation>Pertes</translation>
        </message>
        <message>
            <source>Loss and resilience</source>
            <translation>Pertes et résilience</translation>
        </message>
        <message>
            <source>MCE</source>
            <translation>MCE</translation>
        </message>
        <message>
            <source>Made by</source>
            <translation>Produit par</translation>
        </message>
        <message>
            <source>Materials in all walls</source>
            <translation>Matériaux de tous les murs</translation>
        </message>
        <message>
            <source>Maximum considered earthquake: the level of shaking at which collapse is assessed.</source>
            <translation>Séisme maximal considéré : le niveau de secousses auquel l’effondrement est évalué.</translation>
        </message>
        <message>
            <source>Mean</source>
            <translation>Moyenne</translation>
        </message>
        <message>
            <source>Mean cost and time</source>
            <translation>Coût et durée moyens</translation>
        </message>
        <message>
            <source>Mean repair cost</source>
            <translation>Coût moyen des réparations</translation>
        </message>
        <message>
            <source>Mean repair time</source>
            <translation>Durée moyenne des réparations</translation>
        </message>
        <message>
            <source>Measured peak</source>
            <translation>Maximum mesuré</translation>
        </message>
        <message>
            <source>Median</source>
            <translation>Médiane</translation>
        </message>
        <message>
            <source>Median acceleration</source>
            <translation>Accélération médiane</translation>
        </message>
        <message>
            <source>Median drift</source>
            <translation>Glissement médian</translation>
        </message>
        <message>
            <source>Median spectra of the scenarios</source>
            <translation>Spectres médians des scénarios</translation>
        </message>
        <message>
            <source>Mode %1</source>
            <translation>Mode %1</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Modèle</translation>
        </message>
        <message>
            <source>Modes</source>
            <translation>Modes</translation>
        </message>
        <message>
            <source>Modes and limit states along %1</source>
            <translation>Modes et états limites selon %1</translation>
        </message>
        <message>
            <source>Moduli of elasticity and of shear</source>
            <translation>Modules d’élasticité et de cisaillement</translation>
        </message>
        <message>
            <source>Moment</source>
            <translation>Moment</translation>
        </message>
        <message>
            <source>Moment against base rotation, along %1</source>
            <translation>Moment en fonction de la rotation à la base, selon %1</translation>
        </message>
        <message>
            <source>Moment and shear at overstrength, with the higher modes</source>
            <translation>Moment et cisaillement en sur-résistance, avec les modes supérieurs</translation>
        </message>
        <message>
            <source>Moment, all walls</source>
            <translation>Moment, tous les murs</translation>
        </message>
        <message>
            <source>Move</source>
            <translation>Déplacer</translation>
        </message>
        <message>
            <source>Move UFP group</source>
            <translation>Déplacer le groupe d’UFP</translation>
        </message>
        <message>
            <source>Move fuse</source>
            <translation>Déplacer le fusible</translation>
        </message>
        <message>
            <source>Move tendon</source>
            <translation>Déplacer le câble</translation>
        </message>
        <message>
            <source>Move the centre of mass</source>
            <translation>Déplacer le centre de masse</translation>
        </message>
        <message>
            <source>Move walls</source>
            <translation>Déplacer des murs</translation>
        </message>
        <message>
            <source>Movement × %1</source>
            <translation>Mouvement × %1</translation>
        </message>
        <message>
            <source>NBCC 2020</source>
            <translation>CNB 2020</translation>
        </message>
        <message>
            <source>Name</source>
            <translation>Nom</translation>
        </message>
        <message>
            <source>Neutral axis depth: the length of a panel’s base in contact</source>
            <translation>Profondeur de l’axe neutre : longueur de la base d’un panneau en contact</translation>
        </message>
        <message>
            <source>No expected timber properties are given, so the analyses use the specified ones, as the design does.</source>
            <translation>Aucune propriété probable du bois n’est donnée; les analyses utilisent donc les propriétés spécifiées, comme la conception.</translation>
        </message>
        <message>
            <source>No result for the present inputs yet.</source>
            <translation>Pas encore de résultat pour les données actuelles.</translation>
        </message>
        <message>
            <source>No verdict yet</source>
            <translation>Pas encore de verdict</translation>
        </message>
        <message>
            <source>No wind load is given. Where an overturning moment is, Rockwood checks that the walls neither rock nor yield under it. It checks nothing else for wind.</source>
            <translation>Aucune charge de vent n’est donnée. Si un moment de renversement l’est, Rockwood vérifie que les murs ne bercent pas et ne se plastifient pas sous ce moment. Il ne vérifie rien d’autre pour le vent.</translation>
        </message>
        <message>
            <source>Not checked (%1)</source>
            <translation>Non vérifié (%1)</translation>
        </message>
        <message>
            <source>Not yet adequate</source>
            <translation>Pas encore conforme</translation>
        </message>
        <message>
            <source>Notation</source>
            <translation>Notation</translation>
        </message>
        <message>
            <source>Off</source>
            <translation>Non</translation>
        </message>
        <message>
            <source>Offices (assumed)</source>
            <translation>Bureaux (hypothèse)</translation>
        </message>
        <message>
            <source>Offices (live load by NBCC 4.1.5.3)</source>
            <translation>Bureaux (surcharge selon le CNB 4.1.5.3)</translation>
        </message>
        <message>
            <source>Offices with heavy loads (Zhu 2024 §3.6.1)</source>
            <translation>Bureaux à fortes charges (Zhu 2024 §3.6.1)</translation>
        </message>
        <message>
            <source>Offices with heavy loads (assumed)</source>
            <translation>Bureaux à fortes charges (hypothèse)</translation>
        </message>
        <message>
            <source>On</source>
            <translation>Oui</translation>
        </message>
        <message>
            <source>On its Winkler bed, the model has a gauge length of %1 and loses a strip at a strain of %2.</source>
            <translation>Sur son lit de Winkler, le modèle a une longueur de référence de %1 et perd une bande à une déformation de %2.</translation>
        </message>
        <message>
            <source>One cycle, without P-Δ</source>
            <translation>Un cycle, sans P-Δ</translation>
        </message>
        <message>
            <source>One degree</source>
            <translation>Un seul DDL</translation>
        </message>
        <message>
            <source>One sequence at %1</source>
            <translation>Une séquence à %1</translation>
        </message>
        <message>
            <source>One sequence, and the fragility curves</source>
            <translation>Une séquence, et les courbes de fragilité</translation>
        </message>
        <message>
            <source>Only a post-tensioned rocking wall takes tendons, UFPs and fuses.</source>
            <translation>Seul un mur berçant post-tendu reçoit des câbles, des UFP et des fusibles.</translation>
        </message>
        <message>
            <source>Only the lines and tables that differ from those along X are printed.</source>
            <translation>Seuls les lignes et les tableaux qui diffèrent de ceux selon X sont imprimés.</translation>
        </message>
        <message>
            <source>Other model</source>
            <translation>Autre modèle</translation>
        </message>
        <message>
            <source>Out of use</source>
            <translation>Hors service</translation>
        </message>
        <message>
            <source>Outer tendons from the centre</source>
            <translation>Câbles extérieurs, depuis le centre</translation>
        </message>
        <message>
            <source>Outside this verdict</source>
            <translation>Hors de ce verdict</translation>
        </message>
        <message>
            <source>Overstrength</source>
            <translation>Sur-résistance</translation>
        </message>
        <message>
            <source>Overstrength factor for capacity design</source>
            <translation>Coefficient de sur-résistance du dimensionnement par capacité</translation>
        </message>
        <message>
            <source>Own</source>
            <translation>Perso</translation>
        </message>
        <message>
            <source>Own values</source>
            <translation>Valeurs perso.</translation>
        </message>
        <message>
            <source>P-Δ</source>
            <translation>P-Δ</translation>
        </message>
        <message>
            <source>PGA</source>
            <translation>PGA</translation>
        </message>
        <message>
            <source>PGV</source>
            <translation>PGV</translation>
        </message>
        <message>
            <source>PT</source>
            <translation>PT</translation>
        </message>
        <message>
            <source>Page %1 of %2</source>
            <translation>Page %1 de %2</translation>
        </message>
        <message>
            <source>Parameters of the spectrum</source>
            <translation>Paramètres du spectre</translation>
        </message>
        <message>
            <source>Parts:</source>
            <translation>Pièces :</translation>
        </message>
        <message>
            <source>Peak</source>
            <translation>Max.</translation>
        </message>
        <message>
            <source>Peak drift and shear</source>
            <translation>Glissement et cisaillement maximaux</translation>
        </message>
        <message>
            <source>Peak drift at a corner</source>
            <translation>Gliss. max. à un coin</translation>
        </message>
        <message>
            <source>Peak floor acceleration</source>
            <translation>Accél. de plancher max.</translation>
        </message>
        <message>
            <source>Peak moment</source>
            <translation>Moment max.</translation>
        </message>
        <message>
            <source>Peak moment and absolute floor acceleration</source>
            <translation>Moment et accélération absolue de plancher maximaux</translation>
        </message>
        <message>
            <source>Peak storey drift</source>
            <translation>Gliss. d’étage max.</translation>
        </message>
        <message>
            <source>Peak storey shear</source>
            <translation>Cisaill. d’étage max.</translation>
        </message>
        <message>
            <source>Peaks of each record</source>
            <translation>Maximums de chaque accélérogramme</translation>
        </message>
        <message>
            <source>Peaks over the suite, for the whole building</source>
            <translation>Maximums sur la série, pour tout le bâtiment</translation>
        </message>
        <message>
            <source>Performance objectives of Zhu 2024 Table 4-1, which do not enter the verdict</source>
            <translation>Objectifs de performance de Zhu 2024 tableau 4-1, qui n’entrent pas dans le verdict</translation>
        </message>
        <message>
            <source>Period</source>
            <translation>Période</translation>
        </message>
        <message>
            <source>Period of the first mode</source>
            <translation>Période du premier mode</translation>
        </message>
        <message>
            <source>Piers</source>
            <translation>Trumeaux</translation>
        </message>
        <message>
            <source>Place wall</source>
            <translation>Placer un mur</translation>
        </message>
        <message>
            <source>Plates in each UFP group</source>
            <translation>Plaques par groupe d’UFP</translation>
        </message>
        <message>
            <source>Post-tensioned: clamped by tendons that are stressed after the wall is erected.</source>
            <translation>Post-tendu : serré par des câbles mis en tension après le montage du mur.</translation>
        </message>
        <message>
            <source>Predicted peak</source>
            <translation>Maximum prédit</translation>
        </message>
        <message>
            <source>Prestress</source>
            <translation>Précontrainte</translation>
        </message>
        <message>
            <source>Prestress, over the example's</source>
            <translation>Précontrainte, par rapport à l’exemple</translation>
        </message>
        <message>
            <source>Probability</source>
            <translation>Probabilité</translation>
        </message>
        <message>
            <source>Project</source>
            <translation>Projet</translation>
        </message>
        <message>
            <source>Project number</source>
            <translation>Nº de projet</translation>
        </message>
        <message>
            <source>Pushover</source>
            <translation>Poussée</translation>
        </message>
        <message>
            <source>Pushover along %1</source>
            <translation>Poussée selon %1</translation>
        </message>
        <message>
            <source>Pushover analysis</source>
            <translation>Analyse en poussée progressive</translation>
        </message>
        <message>
            <source>Pushover of the whole building, net of P-Δ if that is on</source>
            <translation>Poussée progressive de tout le bâtiment, effet P-Δ déduit s’il est activé</translation>
        </message>
        <message>
            <source>Quantity</source>
            <translation>Grandeur</translation>
        </message>
        <message>
            <source>Ratio</source>
            <translation>Ratio</translation>
        </message>
        <message>
            <source>Re-centring ratio</source>
            <translation>Ratio de recentrage</translation>
        </message>
        <message>
            <source>Re-centring ratio; for a fragility curve, the logarithmic standard deviation</source>
            <translation>Ratio de recentrage; pour une courbe de fragilité, l’écart-type logarithmique</translation>
        </message>
        <message>
            <source>Read by every method</source>
            <translation>Données communes à toutes les méthodes</translation>
        </message>
        <message>
            <source>Recorded motions in the project: %1. The suite, collapse and loss still use synthetic ones.</source>
            <translation>Enregistrements dans le projet : %1. La série, l’effondrement et les pertes utilisent encore des mouvements synthétiques.</translation>
        </message>
        <message>
            <source>Records</source>
            <translation>Accélérogrammes</translation>
        </message>
        <message>
            <source>Records and response along %1</source>
            <translation>Accélérogrammes et réponse selon %1</translation>
        </message>
        <message>
            <source>Records and scale factors</source>
            <translation>Accélérogrammes et facteurs d’échelle</translation>
        </message>
        <message>
            <source>Recovery</source>
            <translation>Rétablissement</translation>
        </message>
        <message>
            <source>Recovery and resilience</source>
            <translation>Rétablissement et résilience</translation>
        </message>
        <message>
            <source>Reduction of the spectrum for damping</source>
            <translation>Réduction du spectre due à l’amortissement</translation>
        </message>
        <message>
            <source>Regression</source>
            <translation>Régression</translation>
        </message>
        <message>
            <source>Regression on energy</source>
            <translation>Régression selon l’énergie</translation>
        </message>
        <message>
            <source>Remedies</source>
            <translation>Correctifs</translation>
        </message>
        <message>
            <source>Remedies for the worst; the chapter on checks has all</source>
            <translation>Correctifs pour les pires; le chapitre des vérifications les donne tous</translation>
        </message>
        <message>
            <source>Repair cost</source>
            <translation>Coût de réparation</translation>
        </message>
        <message>
            <source>Repair cost (1000 %1)</source>
            <translation>Coût de réparation (1000 %1)</translation>
        </message>
        <message>
            <source>Repeated earthquakes</source>
            <translation>Séismes répétés</translation>
        </message>
        <message>
            <source>Repeated earthquakes along %1</source>
            <translation>Séismes répétés selon %1</translation>
        </message>
        <message>
            <source>Replacement</source>
            <translation>Remplacement</translation>
        </message>
        <message>
            <source>Report</source>
            <translation>Rapport</translation>
        </message>
        <message>
            <source>Reshape outline</source>
            <translation>Modifier le contour</translation>
        </message>
        <message>
            <source>Resilience</source>
            <translation>Résilience</translation>
        </message>
        <message>
            <source>Resistance factor; in a section analysis, curvature</source>
            <translation>Coefficient de résistance; dans l’analyse d’une section, la courbure</translation>
        </message>
        <message>
            <source>Resistances to moment, axial force and shear</source>
            <translation>Résistances au moment, à la force axiale et au cisaillement</translation>
        </message>
        <message>
            <source>Response</source>
            <translation>Réponse</translation>
        </message>
        <message>
            <source>Response modification, deflection amplification and overstrength factors of ASCE 7</source>
            <translation>Coefficients de modification de la réponse, d’amplification des déplacements et de sur-résistance d’ASCE 7</translation>
        </message>
        <message>
            <source>Response-spectrum analysis, elastic and unreduced, by CQC</source>
            <translation>Analyse spectrale, élastique et non réduite, par CQC</translation>
        </message>
        <message>
            <source>Result</source>
            <translation>Résultat</translation>
        </message>
        <message>
            <source>Results</source>
            <translation>Résultats</translation>
        </message>
        <message>
            <source>Revision</source>
            <translation>Révision</translation>
        </message>
        <message>
            <source>Ridge</source>
            <translation>Crête</translation>
        </message>
        <message>
            <source>Rise of damping (1/rad)</source>
            <translation>Hausse d’amortissement (1/rad)</translation>
        </message>
        <message>
            <source>Rocking base</source>
            <translation>Base berçante</translation>
        </message>
        <message>
            <source>Rocking caps the base moment, and with it the first mode. It does not cap the higher modes. Double the earthquake, then add storeys: what happens to the shear, and where is the moment largest?</source>
            <translation>Le bercement plafonne le moment à la base, et avec lui le premier mode. Il ne plafonne pas les modes supérieurs. Doublez le séisme, puis ajoutez des étages : qu’advient-il du cisaillement, et où le moment est-il le plus grand?</translation>
        </message>
        <message>
            <source>Rockwood %1 · inputs %2</source>
            <translation>Rockwood %1 · données %2</translation>
        </message>
        <message>
            <source>Roof</source>
            <translation>Toit</translation>
        </message>
        <message>
            <source>Roof drift</source>
            <translation>Gliss. au toit</translation>
        </message>
        <message>
            <source>Roof drift %1</source>
            <translation>Glissement du toit %1</translation>
        </message>
        <message>
            <source>Roof drift across</source>
            <translation>Gliss. au toit en travers</translation>
        </message>
        <message>
            <source>Roof drift at a corner</source>
            <translation>Gliss. au toit à un coin</translation>
        </message>
        <message>
            <source>Roof twist</source>
            <translation>Torsion au toit</translation>
        </message>
        <message>
            <source>Rotation</source>
            <translation>Rotation</translation>
        </message>
        <message>
            <source>Running…</source>
            <translation>En cours…</translation>
        </message>
        <message>
            <source>Runs; collapses at right</source>
            <translation>Analyses; effondrements à droite</translation>
        </message>
        <message>
            <source>SDOF</source>
            <translation>SDOF</translation>
        </message>
        <message>
            <source>SI</source>
            <translation>SI</translation>
        </message>
        <message>
            <source>Sa at its own period</source>
            <translation>Sa à sa propre période</translation>
        </message>
        <message>
            <source>Sa(T₁)</source>
            <translation>Sa(T₁)</translation>
        </message>
        <message>
            <source>Sa(T₁) of each record</source>
            <translation>Sa(T₁) par accélérogr.</translation>
        </message>
        <message>
            <source>Scale and use all</source>
            <translation>Tous les étalonner et les utiliser</translation>
        </message>
        <message>
            <source>Scale factor</source>
            <translation>Facteur d’échelle</translation>
        </message>
        <message>
            <source>Scaled records</source>
            <translation>Accélérogr. étalonnés</translation>
        </message>
        <message>
            <source>Scaled spectra and their target</source>
            <translation>Spectres étalonnés et leur cible</translation>
        </message>
        <message>
            <source>Scatter</source>
            <translation>Dispersion</translation>
        </message>
        <message>
            <source>Schedule of materials</source>
            <translation>Bordereau des matériaux</translation>
        </message>
        <message>
            <source>Scope and warnings</source>
            <translation>Portée et avertissements</translation>
        </message>
        <message>
            <source>Section analysis of one wall</source>
            <translation>Analyse de section d’un mur</translation>
        </message>
        <message>
            <source>Seismic</source>
            <translation>Séisme</translation>
        </message>
        <message>
            <source>Seismic design calculations</source>
            <translation>Note de calcul parasismique</translation>
        </message>
        <message>
            <source>Seismic mass</source>
            <translation>Masse sismique</translation>
        </message>
        <message>
            <source>Seismic weight; in a section analysis, the weight of a panel</source>
            <translation>Poids sismique; dans l’analyse d’une section, le poids d’un panneau</translation>
        </message>
        <message>
            <source>Select the best %1</source>
            <translation>Choisir les %1 meilleurs</translation>
        </message>
        <message>
            <source>Sequence</source>
            <translation>Séquence</translation>
        </message>
        <message>
            <source>Sequences</source>
            <translation>Séquences</translation>
        </message>
        <message>
            <source>Share of the mean cost</source>
            <translation>Part du coût moyen</translation>
        </message>
        <message>
            <source>Shares of the loads in the seismic mass</source>
            <translation>Parts des charges dans la masse sismique</translation>
        </message>
        <message>
            <source>Shear</source>
            <translation>Cisaillement</translation>
        </message>
        <message>
            <source>Shear in the most loaded panel</source>
            <translation>Cisaillement dans le panneau le plus sollicité</translation>
        </message>
        <message>
            <source>Show all %1 warnings</source>
            <translation>Afficher les %1 avertissements</translation>
        </message>
        <message>
            <source>Show fewer</source>
            <translation>En afficher moins</translation>
        </message>
        <message>
            <source>Sidesway alone</source>
            <translation>Instabilité latérale seule</translation>
        </message>
        <message>
            <source>Sidesway collapse</source>
            <translation>Effondrement latéral</translation>
        </message>
        <message>
            <source>Sideways displacement over height, for one storey or for the roof. Residual drift is what remains after the earthquake.</source>
            <translation>Déplacement latéral divisé par la hauteur, pour un étage ou pour le toit. Le glissement résiduel est celui qui reste après le séisme.</translation>
        </message>
        <message>
            <source>Single degree of freedom: a model with one mass and one spring.</source>
            <translation>Un seul degré de liberté : modèle à une masse et un ressort.</translation>
        </message>
        <message>
            <source>Site</source>
            <translation>Site</translation>
        </message>
        <message>
            <source>Sizing</source>
            <translation>Dimensionnement</translation>
        </message>
        <message>
            <source>Source</source>
            <translation>Source</translation>
        </message>
        <message>
            <source>Spectral acceleration</source>
            <translation>Accélération spectrale</translation>
        </message>
        <message>
            <source>Spectral acceleration and displacement</source>
            <translation>Accélération et déplacement spectraux</translation>
        </message>
        <message>
            <source>Spectrogram</source>
            <translation>Spectrogramme</translation>
        </message>
        <message>
            <source>Spectrum at 5% damping</source>
            <translation>Spectre à 5 % d’amortissement</translation>
        </message>
        <message>
            <source>Spread of the cost</source>
            <translation>Dispersion du coût</translation>
        </message>
        <message>
            <source>Spread of the time</source>
            <translation>Dispersion de la durée</translation>
        </message>
        <message>
            <source>Stability index: the P-Δ moment over the resistance</source>
            <translation>Indice de stabilité : le moment P-Δ divisé par la résistance</translation>
        </message>
        <message>
            <source>Stage: %1</source>
            <translation>Étape : %1</translation>
        </message>
        <message>
            <source>Step %1 with the initial prestress: %2</source>
            <translation>Étape %1 avec la précontrainte initiale : %2</translation>
        </message>
        <message>
            <source>Step %1: %2</source>
            <translation>Étape %1 : %2</translation>
        </message>
        <message>
            <source>Storey</source>
            <translation>Étage</translation>
        </message>
        <message>
            <source>Storey %1</source>
            <translation>Étage %1</translation>
        </message>
        <message>
            <source>Storey %1 drift</source>
            <translation>Gliss., étage %1</translation>
        </message>
        <message>
            <source>Storey %1 moment</source>
            <translation>Moment, étage %1</translation>
        </message>
        <message>
            <source>Storey %1 shear</source>
            <translation>Cisaill., étage %1</translation>
        </message>
        <message>
            <source>Storey %1: %2</source>
            <translation>Étage %1 : %2</translation>
        </message>
        <message>
            <source>Storey drift</source>
            <translation>Gliss. d’étage</translation>
        </message>
        <message>
            <source>Storey factors</source>
            <translation>Facteurs d’étage</translation>
        </message>
        <message>
            <source>Storey shear</source>
            <translation>Cisaill. d’étage</translation>
        </message>
        <message>
            <source>Storey shear, all walls</source>
            <translation>Cisaill. d’étage, tous les murs</translation>
        </message>
        <message>
            <source>Storey shears</source>
            <translation>Cisaillements d’étage</translation>
        </message>
        <message>
            <source>Storey shears along %1</source>
            <translation>Cisaillements d’étage selon %1</translation>
        </message>
        <message>
            <source>Storey, and then the roof</source>
            <translation>Étage, puis le toit</translation>
        </message>
        <message>
            <source>Storeys</source>
            <translation>Étages</translation>
        </message>
        <message>
            <source>Strain</source>
            <translation>Élastique</translation>
        </message>
        <message>
            <source>Strains of a tendon and of the timber at the toe</source>
            <translation>Déformations d’un câble et du bois à la pointe</translation>
        </message>
        <message>
            <source>Strength and collapse along %1</source>
            <translation>Résistance et effondrement selon %1</translation>
        </message>
        <message>
            <source>Strengths of the timber in bending, compression, tension and shear</source>
            <translation>Résistances du bois en flexion, en compression, en traction et en cisaillement</translation>
        </message>
        <message>
            <source>Stripe</source>
            <translation>Bande</translation>
        </message>
        <message>
            <source>Stripes</source>
            <translation>Bandes</translation>
        </message>
        <message>
            <source>Suite</source>
            <translation>Série</translation>
        </message>
        <message>
            <source>Summary</source>
            <translation>Sommaire</translation>
        </message>
        <message>
            <source>Synthetic motion</source>
            <translation>Mouv. synthétique</translation>
        </message>
        <message>
            <source>Target</source>
            <translation>Cible</translation>
        </message>
        <message>
            <source>Tendon</source>
            <translation>Câble</translation>
        </message>
        <message>
            <source>Tendon steel</source>
            <translation>Acier des câbles</translation>
        </message>
        <message>
            <source>Tendons</source>
            <translation>Câbles</translation>
        </message>
        <message>
            <source>Tendons and weight</source>
            <translation>Câbles et poids</translation>
        </message>
        <message>
            <source>Tendons are counted from the base to the top of their panels. A UFP is taken as twice its bend length and a fuse as its yielding length. Fixings, anchorages, coupling beams, columns, light frames and waste are not weighed.</source>
            <translation>Les câbles sont comptés de la base au sommet de leurs panneaux. Un UFP compte pour deux fois la longueur de son pli, et un fusible pour sa longueur plastifiable. Les fixations, ancrages, poutres de couplage, poteaux, ossatures légères et pertes ne sont pas pesés.</translation>
        </message>
        <message>
            <source>Terms</source>
            <translation>Termes</translation>
        </message>
        <message>
            <source>Test</source>
            <translation>Essai</translation>
        </message>
        <message>
            <source>Test data</source>
            <translation>Essais</translation>
        </message>
        <message>
            <source>Test: %1</source>
            <translation>Essai : %1</translation>
        </message>
        <message>
            <source>That is sidesway. The governing margin also counts a panel that fails in shear or bending, and a link that fractures.</source>
            <translation>C’est l’instabilité latérale. La marge déterminante compte aussi la rupture d’un panneau en cisaillement ou en flexion, et celle d’un lien.</translation>
        </message>
        <message>
            <source>The Validation page of the manual sets the model beside physical tests. Uncalibrated, it is stiffer than the tested walls, gives a tested building half its period, and can miss most of the energy that a wall without dissipators loses.</source>
            <translation>La page Validation du manuel compare le modèle à des essais physiques. Sans calibrage, il est plus rigide que les murs testés, donne à un bâtiment testé la moitié de sa période et peut manquer l’essentiel de l’énergie que dissipe un mur sans dissipateurs.</translation>
        </message>
        <message>
            <source>The actual strength over the strength that the design requires.</source>
            <translation>Résistance réelle divisée par la résistance que le calcul exige.</translation>
        </message>
        <message>
            <source>The added overturning from gravity loads that act through the sideways displacement.</source>
            <translation>Renversement supplémentaire dû aux charges de gravité qui agissent sur le déplacement latéral.</translation>
        </message>
        <message>
            <source>The alternatives side by side</source>
            <translation>Les variantes côte à côte</translation>
        </message>
        <message>
            <source>The analyses and the collapse assessment use the expected timber properties that are given for %1. The design, and the strengths in the suite's checks of the panels, use the specified ones.</source>
            <translation>Les analyses et l’évaluation de l’effondrement utilisent les propriétés probables du bois données pour %1. La conception, et les résistances dans les vérifications des panneaux sous la série, utilisent les propriétés spécifiées.</translation>
        </message>
        <message>
            <source>The building is analysed in three dimensions with rigid floors, and each wall acts in its own plane only. The design takes each direction by itself, with the plan's own and the accidental torsion.</source>
            <translation>Le bâtiment est analysé en trois dimensions avec des planchers rigides, et chaque mur n’agit que dans son plan. Le dimensionnement traite chaque direction séparément, avec la torsion propre au plan et la torsion accidentelle.</translation>
        </message>
        <message>
            <source>The cost at %1</source>
            <translation>Le coût à %1</translation>
        </message>
        <message>
            <source>The dynamic results rest on synthetic motions, not on real earthquakes.</source>
            <translation>Les résultats dynamiques reposent sur des mouvements synthétiques, non sur de vrais séismes.</translation>
        </message>
        <message>
            <source>The end of a panel’s base that lifts, and the end that bears.</source>
            <translation>L’extrémité de la base d’un panneau qui se soulève, et celle qui s’appuie.</translation>
        </message>
        <message>
            <source>The force in the tendons of a wall at rest.</source>
            <translation>Force dans les câbles d’un mur au repos.</translation>
        </message>
        <message>
            <source>The frequency against energy, and the validation</source>
            <translation>La fréquence selon l’énergie, et la validation</translation>
        </message>
        <message>
            <source>The grade and layup give %1.</source>
            <translation>La classe et la composition donnent %1.</translation>
        </message>
        <message>
            <source>The height of timber over which the shortening at the base is taken as strain.</source>
            <translation>Hauteur de bois sur laquelle le raccourcissement à la base est converti en déformation.</translation>
        </message>
        <message>
            <source>The instant at which the heel of a panel starts to lift.</source>
            <translation>Instant où le talon d’un panneau commence à se soulever.</translation>
        </message>
        <message>
            <source>The language, for this run.</source>
            <translation>La langue, pour cette exécution.</translation>
        </message>
        <message>
            <source>The largest demand on any device</source>
            <translation>La plus grande demande sur un dispositif</translation>
        </message>
        <message>
            <source>The limit states in order</source>
            <translation>Les états limites, dans l’ordre</translation>
        </message>
        <message>
            <source>The modes of vibration above the first. Rocking does little to limit their shears and moments.</source>
            <translation>Modes de vibration au-delà du premier. Le bercement limite peu leurs cisaillements et leurs moments.</translation>
        </message>
        <message>
            <source>The number, thickness and direction of the layers of a CLT panel.</source>
            <translation>Nombre, épaisseur et orientation des couches d’un panneau de CLT.</translation>
        </message>
        <message>
            <source>The page to open on, such as design or earthquakes.</source>
            <translation>La page à ouvrir, par exemple design ou earthquakes.</translation>
        </message>
        <message>
            <source>The point at which rocking has clearly softened the wall, taken as a contact length of 3/8 of the panel.</source>
            <translation>Point où le bercement a nettement assoupli le mur, pris à une longueur de contact de 3/8 du panneau.</translation>
        </message>
        <message>
            <source>The probability of reaching a limit, against the intensity of shaking.</source>
            <translation>Probabilité d’atteindre une limite, en fonction de l’intensité des secousses.</translation>
        </message>
        <message>
            <source>The rest of this report is about %1. Drifts and accelerations are the largest under the design spectrum, in either direction.</source>
            <translation>Le reste de ce rapport porte sur %1. Les glissements et les accélérations sont les plus grands sous le spectre de calcul, dans l’une ou l’autre direction.</translation>
        </message>
        <message>
            <source>The runs</source>
            <translation>Les analyses</translation>
        </message>
        <message>
            <source>The share of a wall’s moment resistance that comes from its tendons and its weight.</source>
            <translation>Part du moment résistant d’un mur qui provient de ses câbles et de son poids.</translation>
        </message>
        <message>
            <source>The spectrum has been edited since these parameters gave it. The table below counts.</source>
            <translation>Le spectre a été modifié depuis que ces paramètres l’ont donné. Le tableau ci-dessous fait foi.</translation>
        </message>
        <message>
            <source>The spectrum is indicative, and is not a code value.</source>
            <translation>Le spectre est indicatif et n’est pas une valeur du code.</translation>
        </message>
        <message>
            <source>The steps above use the final prestress. Below are the lines and tables that differ with the initial one.</source>
            <translation>Les étapes ci-dessus utilisent la précontrainte finale. Voici les lignes et les tableaux qui diffèrent avec la précontrainte initiale.</translation>
        </message>
        <message>
            <source>The tendons pull the wall back, and the yielded U-shaped flexural plates (UFPs) hold it where it is. Add plates or take away prestress. Below what re-centring ratio does the flag lose its pole, and the wall stay leaning?</source>
            <translation>Les câbles ramènent le mur, et les plaques fléchies en U (UFP), plastifiées, le retiennent où il est. Ajoutez des plaques ou retirez de la précontrainte. Sous quel ratio de recentrage le drapeau perd-il son mât, et le mur reste-t-il penché?</translation>
        </message>
        <message>
            <source>The test beside the model</source>
            <translation>L’essai à côté du modèle</translation>
        </message>
        <message>
            <source>The two points must be apart, in the drawing and in the plan. Backspace takes one back.</source>
            <translation>Les deux points doivent être distincts, dans le dessin comme dans le plan. Retour arrière en retire un.</translation>
        </message>
        <message>
            <source>The wall through one cycle</source>
            <translation>Le mur pendant un cycle</translation>
        </message>
        <message>
            <source>The wall through the earthquake</source>
            <translation>Le mur pendant le séisme</translation>
        </message>
        <message>
            <source>The wall through the pushover</source>
            <translation>Le mur pendant la poussée</translation>
        </message>
        <message>
            <source>The wall under record %1, at %2</source>
            <translation>Le mur sous l’accélérogramme %1, à %2</translation>
        </message>
        <message>
            <source>The works that Rockwood cites. Each step and check names those that it uses.</source>
            <translation>Les ouvrages que cite Rockwood. Chaque étape et chaque vérification nomme ceux qu’elle utilise.</translation>
        </message>
        <message>
            <source>These steps are the same as along X: %1.</source>
            <translation>Ces étapes sont les mêmes que selon X : %1.</translation>
        </message>
        <message>
            <source>Thickness</source>
            <translation>Épaisseur</translation>
        </message>
        <message>
            <source>Thickness steps</source>
            <translation>Paliers d’épaisseur</translation>
        </message>
        <message>
            <source>Timber</source>
            <translation>Bois</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Temps</translation>
        </message>
        <message>
            <source>Time history</source>
            <translation>Analyse temporelle</translation>
        </message>
        <message>
            <source>Torsion</source>
            <translation>Torsion</translation>
        </message>
        <message>
            <source>Tube round the fuses</source>
            <translation>Tube autour des fusibles</translation>
        </message>
        <message>
            <source>Turn walls</source>
            <translation>Tourner les murs</translation>
        </message>
        <message>
            <source>Twist</source>
            <translation>Torsion</translation>
        </message>
        <message>
            <source>Two cycles</source>
            <translation>Deux cycles</translation>
        </message>
        <message>
            <source>Two or three CLT piers, joined at every floor by steel beams whose links yield.</source>
            <translation>Deux ou trois trumeaux de CLT, reliés à chaque plancher par des poutres d’acier dont les liens se plastifient.</translation>
        </message>
        <message>
            <source>U-shaped flexural plate: a bent steel plate that rolls and yields as two panels slide past each other.</source>
            <translation>Plaque fléchie en U : plaque d’acier pliée qui roule et se plastifie quand deux panneaux glissent l’un contre l’autre.</translation>
        </message>
        <message>
            <source>UFP</source>
            <translation>UFP</translation>
        </message>
        <message>
            <source>UFP group</source>
            <translation>Groupe d’UFP</translation>
        </message>
        <message>
            <source>UFP groups</source>
            <translation>Groupes d’UFP</translation>
        </message>
        <message>
            <source>UFPs</source>
            <translation>UFP</translation>
        </message>
        <message>
            <source>UFPs sit between panels. Give the wall two or more panels first.</source>
            <translation>Les UFP se placent entre les panneaux. Donnez d’abord au mur au moins deux panneaux.</translation>
        </message>
        <message>
            <source>US customary</source>
            <translation>Américaines</translation>
        </message>
        <message>
            <source>Undamaged</source>
            <translation>Intact</translation>
        </message>
        <message>
            <source>Underlay</source>
            <translation>Fond de plan</translation>
        </message>
        <message>
            <source>Unit prices</source>
            <translation>Prix unitaires</translation>
        </message>
        <message>
            <source>Units</source>
            <translation>Unités</translation>
        </message>
        <message>
            <source>Unscaled</source>
            <translation>Non étalonné</translation>
        </message>
        <message>
            <source>Untitled building</source>
            <translation>Bâtiment sans titre</translation>
        </message>
        <message>
            <source>Upper joint %1</source>
            <translation>Joint supérieur %1</translation>
        </message>
        <message>
            <source>Upper joints</source>
            <translation>Joints supérieurs</translation>
        </message>
        <message>
            <source>Use the records</source>
            <translation>Utiliser les enregistrements</translation>
        </message>
        <message>
            <source>Value</source>
            <translation>Valeur</translation>
        </message>
        <message>
            <source>Verdict</source>
            <translation>Verdict</translation>
        </message>
        <message>
            <source>Vertical</source>
            <translation>Verticale</translation>
        </message>
        <message>
            <source>Viscous</source>
            <translation>Visqueuse</translation>
        </message>
        <message>
            <source>Wall</source>
            <translation>Mur</translation>
        </message>
        <message>
            <source>Wall type %1</source>
            <translation>Type de mur %1</translation>
        </message>
        <message>
            <source>Wall type:</source>
            <translation>Type de mur :</translation>
        </message>
        <message>
            <source>Walls</source>
            <translation>Murs</translation>
        </message>
        <message>
            <source>Walls, by their centres</source>
            <translation>Murs, repérés par leur centre</translation>
        </message>
        <message>
            <source>Warnings (%1)</source>
            <translation>Avertissements (%1)</translation>
        </message>
        <message>
            <source>What to change</source>
            <translation>Quoi changer</translation>
        </message>
        <message>
            <source>Why the wall re-centres</source>
            <translation>Pourquoi le mur se recentre</translation>
        </message>
        <message>
            <source>Wind</source>
            <translation>Vent</translation>
        </message>
        <message>
            <source>Wind, unfactored</source>
            <translation>Vent, non pondéré</translation>
        </message>
        <message>
            <source>Winkler base</source>
            <translation>Base de Winkler</translation>
        </message>
        <message>
            <source>Worst ratio so far:</source>
            <translation>Pire ratio à ce stade :</translation>
        </message>
        <message>
            <source>Worst ratio:</source>
            <translation>Pire ratio :</translation>
        </message>
        <message>
            <source>X and Y</source>
            <translation>X et Y</translation>
        </message>
        <message>
            <source>Yield force of a dissipator</source>
            <translation>Force de plastification d’un dissipateur</translation>
        </message>
        <message>
            <source>Yield stress of steel</source>
            <translation>Limite d’élasticité de l’acier</translation>
        </message>
        <message>
            <source>building</source>
            <translation>bâtiment</translation>
        </message>
        <message>
            <source>crushed or ruptured</source>
            <translation>écrasé ou rompu</translation>
        </message>
        <message>
            <source>devices yielded</source>
            <translation>dispositifs plastifiés</translation>
        </message>
        <message>
            <source>done, but the building has not passed</source>
            <translation>fait, mais le bâtiment n’est pas déclaré conforme</translation>
        </message>
        <message>
            <source>elastic</source>
            <translation>élastique</translation>
        </message>
        <message>
            <source>expected timber</source>
            <translation>bois, valeurs probables</translation>
        </message>
        <message>
            <source>feet and inches</source>
            <translation>pieds et pouces</translation>
        </message>
        <message>
            <source>fuses</source>
            <translation>fusibles</translation>
        </message>
        <message>
            <source>gap %1
%2, %3</source>
            <translation>ouv. %1
%2; %3</translation>
        </message>
        <message>
            <source>in order</source>
            <translation>en ordre</translation>
        </message>
        <message>
            <source>inches</source>
            <translation>pouces</translation>
        </message>
        <message>
            <source>needs attention</source>
            <translation>à examiner</translation>
        </message>
        <message>
            <source>none</source>
            <translation>aucun</translation>
        </message>
        <message>
            <source>not checked</source>
            <translation>non vérifié</translation>
        </message>
        <message>
            <source>not known</source>
            <translation>inconnus</translation>
        </message>
        <message>
            <source>not named</source>
            <translation>sans nom</translation>
        </message>
        <message>
            <source>not run</source>
            <translation>non lancé</translation>
        </message>
        <message>
            <source>others</source>
            <translation>autres</translation>
        </message>
        <message>
            <source>panels and base</source>
            <translation>panneaux et base</translation>
        </message>
        <message>
            <source>running</source>
            <translation>en cours</translation>
        </message>
        <message>
            <source>split</source>
            <translation>fendu</translation>
        </message>
        <message>
            <source>tendon steel</source>
            <translation>acier des câbles</translation>
        </message>
        <message>
            <source>to storey %1</source>
            <translation>jusqu’à l’étage %1</translation>
        </message>
        <message>
            <source>toe or tendon yielded</source>
            <translation>pointe ou câble plastifié</translation>
        </message>
        <message>
            <source>toe split or frame past peak</source>
            <translation>pointe fendue ou ossature après le pic</translation>
        </message>
        <message>
            <source>yielded</source>
            <translation>plastifié</translation>
        </message>
        <message>
            <source>± 2 sampling errors</source>
            <translation>± 2 erreurs d’échantillonnage</translation>
        </message>
        <message>
            <source>σ of ln Sa</source>
            <translation>σ de ln Sa</translation>
        </message>
        <message>
            <source>…and %1 more.</source>
            <translation>…et %1 de plus.</translation>
        </message>
    </context>
    <context>
        <name>rockwood::ui::report::Preview</name>
        <message>
            <source>Preview of the report</source>
            <translation>Aperçu du rapport</translation>
        </message>
    </context>
</TS>
