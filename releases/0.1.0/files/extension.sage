K.<a> = GF(7^2, modulus=PolynomialRing(GF(7), "a")("a^2+1"))
R.<x,y> = PolynomialRing(K, 2, order="lex")
G = [R(s) for s in [
"y^6+(3*a)*y^3+(4*a+4)*y^2+4",
"x+(3*a+2)*y^5+(5*a+2)*y^2+(6*a+3)*y"
]]
