K.<a> = GF(2^8, modulus=PolynomialRing(GF(2), "a")("a^8+a^4+a^3+a+1"))
R.<x,y> = PolynomialRing(K, 2, order="lex")
G = [R(s) for s in [
"y^6+(a^5+a)*y^3+(a^4+1)*y^2+(a^2)",
"x+(a^5+a^3+1)*y^5+(a^6+a^4+a^2+a+1)*y^2+(a^7+a^3+a^2+a+1)*y"
]]
