R = QQ[x,y, MonomialOrder => Lex];
G = ideal matrix(R, {{
y^6+206/21*y^3+4/3*y^2+25,
x+1/10*y^5+101/210*y^2+2/15*y
}});
