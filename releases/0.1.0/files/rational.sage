R.<x,y> = PolynomialRing(QQ, 2, order="lex")
G = [R(s) for s in [
"y^6+206/21*y^3+4/3*y^2+25",
"x+1/10*y^5+101/210*y^2+2/15*y"
]]
