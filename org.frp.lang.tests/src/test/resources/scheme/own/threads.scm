(define (say word) (display word) (newline))

; yield passes the turn on.
(define finished 0)
(define (worker name)
  (lambda ()
    (do ((i 0 (+ i 1))) ((= i 2)) (say (list name i)) (yield))
    (set! finished (+ finished 1))))
(spawn (worker 'a))
(spawn (worker 'b))

; A thread that never yields does not hold the others up.
(let wait () (if (< finished 2) (wait)))
(say 'joined)

; A sleeper waits at least its time, and the program waits for it.
(define start (millis))
(spawn (lambda () (sleep 20) (say (>= (- (millis) start) 20))))
