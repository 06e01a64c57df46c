; Shows the ten solutions of five queens in turn on a 5x5 LED matrix, with three threads.
; Rows are on D2 to D6 and light when high; columns are on D8 to D12 and light when low.
;
;   frp build threads.scm --target gr-sakura
;   frp scheme threads.scm

(define size 5)
(define (row-pin row) (+ 2 row))
(define (column-pin column) (+ 8 column))

(define row-ms 2)
(define debounce-ms 20)
(define patience-ms 2000)

; The column of each row's queen, or #f before the first solution.
(define shown #f)
; How many solutions have been passed.
(define turn 0)

;;; The matrix: one row is lit at a time.

(define (scan)
  (do ((i 0 (+ i 1))) ((= i size))
    (pin-mode (row-pin i) 'output)
    (pin-mode (column-pin i) 'output))
  (let light ((row 0))
    (do ((column 0 (+ column 1))) ((= column size))
      (digital-write (column-pin column) (not (and shown (= column (vector-ref shown row))))))
    (digital-write (row-pin row) #t)
    (sleep row-ms)
    (digital-write (row-pin row) #f)
    (light (modulo (+ row 1) size))))

;;; The switch: a level counts once it has held for a while. Without a press, time moves on too.

(define (watch-switch)
  (pin-mode SW 'input)
  (let poll ((steady #f) (held 0) (idle 0))
    (sleep 1)
    (let ((pressed (not (digital-read SW))))
      (cond ((> idle patience-ms) (set! turn (+ turn 1)) (poll steady held 0))
            ((eq? pressed steady) (poll steady 0 (+ idle 1)))
            ((< held debounce-ms) (poll steady (+ held 1) (+ idle 1)))
            (else (when pressed (set! turn (+ turn 1)))
                  (poll pressed 0 0))))))

;;; The solver: once would do, but it starts afresh for ever, to give the others a busy neighbour.

(define (attacks? column placed distance)
  (and (pair? placed)
       (or (memv (- column (car placed)) (list 0 distance (- distance)))
           (attacks? column (cdr placed) (+ distance 1)))))

(define (completions placed)
  (if (= (length placed) size)
      (list (list->vector (reverse placed)))
      (append-map (lambda (column) (completions (cons column placed)))
                  (remove (lambda (column) (attacks? column placed 1)) (iota size)))))

(define (solve)
  (let* ((solutions (completions '()))
         (wanted (list-ref solutions (modulo turn (length solutions)))))
    (unless (equal? wanted shown)
      (set! shown wanted)
      (display wanted)
      (newline))
    (solve)))

(spawn scan)
(spawn watch-switch)
(spawn solve)
