from settle.main import main

main()
