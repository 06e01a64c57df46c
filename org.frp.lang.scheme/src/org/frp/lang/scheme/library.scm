; The procedures that every program can use. Only those that it reaches are compiled.
;
; Names that start with % are private to this file. A call that the compiler turns into
; instructions, such as (+ a b), is no recursion: the definition here serves other calls, and use as
; a value. Lists are walked by loops, so a long one needs no more frames than a short one.

(define (error message . irritants) (%fail message irritants))
(define (%expected what found) (%fail what (list found)))
(define (%not-a-list tail) (%expected "expected a list, got one that ends in" tail))

; A walk that never ends comes back to where it has been. So a walker counts its steps, keeps the
; place where the count was last a power of two, and fails on meeting that again (Brent's method).
(define (%mark place mark steps)
  (cond ((eq? place mark) (%circular))
        ((%milestone? steps) place)
        (else mark)))
(define (%milestone? steps) (= (bitwise-and steps (- steps 1)) 0))
(define (%circular) (error "this data is circular, so the walk over it would never end"))

;;; Numbers

(define (%fold operation result items)
  (if (null? items) result (%fold operation (operation result (car items)) (cdr items))))

(define (%chain holds? a b more)
  (and (holds? a b) (or (null? more) (%chain holds? b (car more) (cdr more)))))

(define (+ . terms) (%fold (lambda (a b) (+ a b)) 0 terms))
(define (* . factors) (%fold (lambda (a b) (* a b)) 1 factors))
(define (- a . terms) (if (null? terms) (- a) (%fold (lambda (a b) (- a b)) a terms)))
(define (%divide a b)
  (if (= (remainder a b) 0) (quotient a b) (error "there are only integers; use quotient for" a '/ b)))
(define (/ a . divisors) (if (null? divisors) (%divide 1 a) (%fold %divide a divisors)))
(define (= a b . more) (%chain (lambda (a b) (= a b)) a b more))
(define (< a b . more) (%chain (lambda (a b) (< a b)) a b more))
(define (> a b . more) (%chain (lambda (a b) (> a b)) a b more))
(define (<= a b . more) (%chain (lambda (a b) (<= a b)) a b more))
(define (>= a b . more) (%chain (lambda (a b) (>= a b)) a b more))
(define (min a . more) (%fold (lambda (a b) (if (< b a) b a)) (+ a 0) more))
(define (max a . more) (%fold (lambda (a b) (if (> b a) b a)) (+ a 0) more))
(define (abs n) (if (< n 0) (- n) n))
(define (even? n) (= (remainder n 2) 0))
(define (odd? n) (not (even? n)))
(define (square n) (* n n))
(define (%gcd a b) (if (= b 0) (abs a) (%gcd b (remainder a b))))
(define (gcd . numbers) (%fold %gcd 0 numbers))
(define (lcm . numbers)
  (%fold (lambda (a b) (if (or (= a 0) (= b 0)) 0 (abs (* a (quotient b (%gcd a b)))))) 1 numbers))
(define (expt base power)
  (cond ((< power 0) (%expected "expected a power that is not negative, got" power))
        ((= power 0) 1)
        ((even? power) (square (expt base (quotient power 2))))
        (else (* base (expt base (- power 1))))))
(define (bitwise-and . numbers) (%fold (lambda (a b) (bitwise-and a b)) -1 numbers))
(define (bitwise-ior . numbers) (%fold (lambda (a b) (bitwise-ior a b)) 0 numbers))
(define (bitwise-xor . numbers) (%fold (lambda (a b) (bitwise-xor a b)) 0 numbers))
(define (bitwise-not n) (- -1 n))

;;; Booleans, symbols, strings and equality

(define (boolean? x) (or (eq? x #t) (eq? x #f)))
(define (symbol->string x) (if (symbol? x) (%retag x 2) (%expected "expected a symbol, got" x)))
(define (string->symbol x) (if (string? x) (%retag x 1) (%expected "expected a string, got" x)))
(define (string=? a b) (eq? (string->symbol a) (string->symbol b)))

; Two walkers are in a circle only when both are back.
(define (equal? a b)
  (let compare ((a a) (b b) (mark-a #f) (mark-b #f) (steps 1))
    (let ((next-a (if (%milestone? steps) a mark-a)) (next-b (if (%milestone? steps) b mark-b)))
      (cond ((eq? a b) #t)
            ((and (eq? a mark-a) (eq? b mark-b)) (%circular))
            ((pair? a)
             (and (pair? b)
                  (compare (car a) (car b) next-a next-b (+ steps 1))
                  (compare (cdr a) (cdr b) next-a next-b (+ steps 1))))
            ((and (vector? a) (vector? b) (= (vector-length a) (vector-length b)))
             (let loop ((i 0))
               (or (= i (vector-length a))
                   (and (compare (vector-ref a i) (vector-ref b i) next-a next-b (+ steps 1))
                        (loop (+ i 1))))))
            (else #f)))))

;;; Lists

(define (list . items) items)

; The length of a list, or #f for anything else. The slow walker notices a circle.
(define (%length items)
  (let loop ((fast items) (slow items) (n 0))
    (cond ((null? fast) n)
          ((not (pair? fast)) #f)
          ((null? (cdr fast)) (+ n 1))
          ((or (not (pair? (cdr fast))) (eq? (cddr fast) (cdr slow))) #f)
          (else (loop (cddr fast) (cdr slow) (+ n 2))))))

(define (list? x) (and (%length x) #t))
(define (length items) (or (%length items) (%expected "expected a list, got" items)))

; The first tail of a list that passes a test, or #f.
(define (%seek wanted? items)
  (let loop ((items items) (mark #f) (steps 1))
    (cond ((null? items) #f)
          ((wanted? items) items)
          (else (loop (cdr items) (%mark items mark steps) (+ steps 1))))))

; The same list, once it is known to end.
(define (%finite items)
  (if (pair? items) (last-pair items))
  items)

(define (%append-reverse items tail)
  (cond ((pair? items) (%append-reverse (cdr items) (cons (car items) tail)))
        ((null? items) tail)
        (else (%not-a-list items))))

(define (reverse items) (%append-reverse (%finite items) '()))

(define (%append items tail)
  (let ((head (cons #f tail)))
    (let loop ((items (%finite items)) (last head))
      (cond ((pair? items)
             (set-cdr! last (cons (car items) tail))
             (loop (cdr items) (cdr last)))
            ((null? items) (cdr head))
            (else (%not-a-list items))))))

(define (append . lists)
  (cond ((null? lists) '())
        ((null? (cdr lists)) (car lists))
        (else (%append (car lists) (%apply append (cdr lists))))))

(define (list-copy items) (%append items '()))
(define (list-tail items n)
  (cond ((= n 0) items)
        ((< n 0) (%expected "expected an index that is not negative, got" n))
        (else (list-tail (cdr items) (- n 1)))))
(define (list-ref items n) (car (list-tail items n)))
(define (list-set! items n x) (set-car! (list-tail items n) x))
(define (list-head items n)
  (do ((items items (cdr items)) (n n (- n 1)) (head '() (cons (car items) head)))
      ((= n 0) (reverse head))))
(define (last-pair items)
  (or (%seek (lambda (tail) (not (pair? (cdr tail)))) items) (%expected "expected a pair, got" items)))
(define (last items) (car (last-pair items)))
(define (%option options default) (if (null? options) default (car options)))
(define (make-list n . fill)
  (do ((n n (- n 1)) (items '() (cons (%option fill 0) items))) ((<= n 0) items)))
(define (iota count . options)
  (let ((start (%option options 0)) (step (if (null? options) 1 (%option (cdr options) 1))))
    (do ((i (- count 1) (- i 1)) (items '() (cons (+ start (* i step)) items))) ((< i 0) items))))

(define (memq x items) (%seek (lambda (tail) (eq? x (car tail))) items))
(define (memv x items) (memq x items))
(define (member x items) (%seek (lambda (tail) (equal? x (car tail))) items))
(define (%first tail) (and tail (car tail)))
(define (assq key entries) (%first (%seek (lambda (tail) (eq? key (caar tail))) entries)))
(define (assv key entries) (assq key entries))
(define (assoc key entries) (%first (%seek (lambda (tail) (equal? key (caar tail))) entries)))

;;; Procedures over lists

; The list becomes the rest argument as it is. %tail-apply must stand in tail position.
(define (%apply procedure arguments) (%tail-apply procedure arguments))

(define (%spread arguments)
  (if (null? (cdr arguments))
      (list-copy (car arguments))
      (cons (car arguments) (%spread (cdr arguments)))))
(define (apply procedure first . more) (%apply procedure (%spread (cons first more))))

(define (%map procedure items)
  (let ((head (list #f)))
    (let loop ((items items) (last head))
      (if (null? items)
          (cdr head)
          (begin (set-cdr! last (list (procedure (car items))))
                 (loop (cdr items) (cdr last)))))))

(define (map procedure items . more)
  (if (null? more)
      (%map procedure (%finite items))
      (do ((lists (cons items more) (%map cdr lists))
           (results '() (cons (%apply procedure (%map car lists)) results)))
          ((any null? lists) (reverse results)))))

(define (for-each procedure items . more)
  (if (null? more)
      (do ((items items (cdr items))) ((null? items)) (procedure (car items)))
      (do ((lists (cons items more) (%map cdr lists))) ((any null? lists))
        (%apply procedure (%map car lists)))))

(define (filter keep? items)
  (reverse (%fold (lambda (kept x) (if (keep? x) (cons x kept) kept)) '() (%finite items))))
(define (remove drop? items) (filter (lambda (x) (not (drop? x))) items))
(define (append-map procedure items) (%apply append (%map procedure (%finite items))))
(define (fold procedure start items)
  (%fold (lambda (result x) (procedure x result)) start (%finite items)))
(define (fold-left procedure start items) (%fold procedure start (%finite items)))
(define (fold-right procedure start items) (fold procedure start (reverse items)))
(define (reduce procedure empty items)
  (if (null? items) empty (fold procedure (car items) (cdr items))))
(define (find wanted? items)
  (cond ((null? items) #f) ((wanted? (car items)) (car items)) (else (find wanted? (cdr items)))))
(define (any holds? items) (and (not (null? items)) (or (holds? (car items)) (any holds? (cdr items)))))
(define (every holds? items)
  (let loop ((items items) (result #t))
    (if (or (not result) (null? items)) result (loop (cdr items) (holds? (car items))))))

(define (%merge less? a b merged)
  (cond ((null? a) (%append-reverse merged b))
        ((null? b) (%append-reverse merged a))
        ((less? (car b) (car a)) (%merge less? a (cdr b) (cons (car b) merged)))
        (else (%merge less? (cdr a) b (cons (car a) merged)))))

(define (sort items less?)
  (let split ((items items) (n (length items)))
    (if (< n 2)
        (list-head items n)
        (let ((half (quotient n 2)))
          (%merge less? (split items half) (split (list-tail items half) (- n half)) '())))))

;;; Vectors

(define (make-vector n . fill) (make-vector n (%option fill 0)))
(define (list->vector items) (%list->vector (length items) items))
(define (vector . items) (list->vector items))
(define (vector->list v)
  (do ((i (- (vector-length v) 1) (- i 1)) (items '() (cons (vector-ref v i) items)))
      ((< i 0) items)))
(define (vector-fill! v x) (do ((i 0 (+ i 1))) ((= i (vector-length v))) (vector-set! v i x)))
(define (vector-for-each procedure v)
  (do ((i 0 (+ i 1))) ((= i (vector-length v))) (procedure (vector-ref v i))))
(define (vector-map procedure v)
  (do ((result (make-vector (vector-length v) 0)) (i 0 (+ i 1))) ((= i (vector-length v)) result)
    (vector-set! result i (procedure (vector-ref v i)))))
(define (vector-copy v) (vector-map (lambda (x) x) v))

;;; Text

(define (%abbreviation x)
  (let ((entry (assq (car x) '((quote . "'") (quasiquote . "`") (unquote . ",")
                               (unquote-splicing . ",@")))))
    (and entry (pair? (cdr x)) (null? (cddr x)) (cdr entry))))

(define (%print x atom mark steps)
  (cond ((vector? x)
         (%put "#(")
         (do ((i 0 (+ i 1))) ((= i (vector-length x)) (%put ")"))
           (if (> i 0) (%put " "))
           (%print (vector-ref x i) atom (%mark x mark steps) (+ steps 1))))
        ((not (pair? x)) (atom x))
        ((and (symbol? (car x)) (%abbreviation x))
         (%put (%abbreviation x))
         (%print (cadr x) atom (%mark x mark steps) (+ steps 1)))
        (else
         (%put "(")
         (let loop ((x x) (mark (%mark x mark steps)) (steps (+ steps 1)))
           (%print (car x) atom mark steps)
           (cond ((pair? (cdr x))
                  (%put " ")
                  (loop (cdr x) (%mark (cdr x) mark steps) (+ steps 1)))
                 ((not (null? (cdr x))) (%put " . ") (%print (cdr x) atom mark steps))))
         (%put ")"))))

(define (display x) (%print x (lambda (x) (%put x)) #f 1))
(define (write x)
  (%print x (lambda (x)
              (cond ((string? x) (%put "\"") (%put x) (%put "\""))
                    ((char? x)
                     (%put "#\\")
                     (%put (case x ((#\space) "space") ((#\newline) "newline") ((#\tab) "tab") (else x))))
                    (else (%put x))))
          #f 1))
(define (newline) (%put "\n"))

;;; Threads, the clock and pins

(define (spawn thunk)
  (if (procedure? thunk)
      (%spawn (lambda () (thunk)))
      (%expected "expected a procedure, got" thunk)))
(define (sleep milliseconds) (%sleep milliseconds) (yield))

(define (pin-mode pin mode)
  (%pin 0 pin (case mode
                ((input) 0) ((output) 1) ((pull-up) 2)
                (else (%expected "expected input, output or pull-up, got" mode)))))
(define (digital-write pin level) (%pin 1 pin (case level ((#f) 0) ((#t) 1) (else level))))
(define (digital-read pin) (= (%pin 2 pin 0) 1))
(define (analog-write pin duty)
  (if (or (< duty 0) (> duty 255))
      (%expected "expected a duty from 0 to 255, got" duty)
      (%pin 3 pin duty)))
(define (analog-read pin) (%pin 4 pin 0))

;;; The border to a reactive program

(define (%result-integer at x low high what)
  (if (and (integer? x) (>= x low) (<= x high)) (%wire-set! at x) (%expected what x)))
(define (%result-list x n what) (if (eq? (%length x) n) x (%expected what x)))
