-- module rank: 2
-- module order: pot(lex)
R = ZZ/101[x,y, MonomialOrder => Lex];
G = transpose matrix(R, toList \ {
[y^4+9,0],
[x+67*y^2,0],
[0,y^4+4],
[0,x+50*y^2]
});
