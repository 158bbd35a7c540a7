K = toField(ZZ/7[a]/(a^2+1));
R = K[x,y, MonomialOrder => Lex];
G = ideal matrix(R, {{
y^6+(3*a)*y^3+(4*a+4)*y^2+4,
x+(3*a+2)*y^5+(5*a+2)*y^2+(6*a+3)*y
}});
