(define total 0)

(define (Add n)
  (set! total (+ total n))
  total)

(define (Grow shape marks)
  (list (if (pair? shape) (cons 'Box (map (lambda (side) (* 2 side)) (cdr shape))) shape)
        (list (not (car marks)) (if (eq? (cadr marks) 'East) 'West 'East))))

; A task ends when its threads have.
(define (Count n)
  (let ((half 0))
    (spawn (lambda () (do ((i 0 (+ i 1))) ((= i n) (set! half n)))))
    (let wait ()
      (if (= half 0) (wait) half))))

; Each of these ends the task, and leaves the instance as it was.
(define (Fail how)
  (unless (= how 2) (spawn (lambda () (let forever () (forever)))))
  (case how
    ((0) (car how))
    ((1) (let grow ((items '())) (grow (cons 0 items))))
    ((2) 4294967296)
    (else (spawn (lambda () (error "from a thread"))) 0)))
