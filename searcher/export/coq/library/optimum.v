(* The Nash lemma: the first-order condition for the greatest product of affine factors. *)
Lemma product_slope {A} (l : list A) d :
  exists q, continuity q /\ q 0 = sum l d /\ forall t, product l (fun a => 1 + t * d a) = 1 + t * q t.
Proof.
  induction l as [|a l [q [C [Z e]]]]; simpl.
  - exists (fun _ => 0). split; [reg | split; intros; lra].
  - exists (fun t => d a + q t + t * d a * q t). split; [reg | split; intros; rewrite ?e; lra].
Qed.

Lemma product_rises {A} (l : list A) d : 0 < sum l d -> exists t, 0 <= t <= 1 /\ 1 < product l (fun a => 1 + t * d a).
Proof.
  intros P. destruct (product_slope l d) as [q [C [Z e]]]. destruct (C 0 _ P) as [r [R h]].
  set (t := Rmin 1 (r / 2)). assert (0 < t <= 1 /\ t < r) by (unfold t; extremes).
  exists t. split; [lra | rewrite e]. assert (Rabs (q t - q 0) < sum l d) as ?%Rabs_def2; [|nra].
  apply h. split; [split; [exact Logic.I | lra] | apply Rabs_def1; lra].
Qed.

Lemma ratios {A} (l : list A) (f g : A -> R) : (forall a, In a l -> 0 < g a) ->
  sum' l (fun a => f a /' g a) = Finite (sum l (fun a => f a / g a)).
Proof.
  induction l as [|a l IH]; intros h; trivial. change (sum' (a :: l) ?u) with (u a +' sum' l u).
  rewrite IH by auto with datatypes. pose proof (h a (or_introl eq_refl)). simpl. decisions.
Qed.

Lemma nash {I x} (W : well_formed I) (L : lottery I x) (f : nat -> outcome -> R) :
  (forall i, In i (agents I) -> affine I (f i) /\ (forall y, lottery I y -> 0 <= f i y) /\
    exists y, lottery I y /\ 0 < f i y) ->
  ~ (exists y, lottery I y /\ product (agents I) (fun i => f i y) > product (agents I) (fun i => f i x)) <->
  (forall i, In i (agents I) -> f i x > 0) /\
  forall a, In a (alternatives I) -> sum' (agents I) (fun i => f i (pure a) /' f i x) <=' n I.
Proof.
  intros F. assert (N : forall i y, In i (agents I) -> lottery I y -> 0 <= f i y) by (intros; now apply F).
  assert (B : forall i, In i (agents I) -> forall t x y, f i (blend t x y) = f i x + t * (f i y - f i x)) by apply F.
  split.
  - intros best. assert (P : forall i, In i (agents I) -> 0 < f i x).
    { assert (forall l, incl l (agents I) -> exists y, lottery I y /\ forall i, In i l -> 0 < f i y) as all.
      { induction l as [|j l IH]; [exists x; now split|]. intros [J k]%incl_cons_inv.
        destruct (IH k) as [y [Y h]], (F j J) as [_ [_ [z [Z p]]]]. exists (blend (1 / 2) y z).
        split; [apply blend_lottery; trivial; lra|]. intros i [<-|K]; rewrite B by auto.
        - pose proof (N j y J Y); lra.
        - pose proof (N i z (k i K) Z). pose proof (h i K); lra. }
      destruct (all _ (incl_refl _)) as [y [Y p]]. intros i J. destruct (N i x J L) as [|e]; trivial.
      destruct best. exists y. split; trivial. rewrite (product_zero _ (fun i => f i x) i); auto. now apply product_strict. }
    split; [exact P|]. intros a A%(pure_lottery W). rewrite ratios by trivial. apply not_lt; intros h.
    destruct (product_rises (agents I) (fun i => f i (pure a) / f i x - 1)) as [t [T r]];
      [rewrite sum_sub; now apply gap_strict|].
    apply best. exists (blend t x (pure a)). split; [now apply blend_lottery|].
    rewrite (product_ext (g := fun i => (1 + t * (f i (pure a) / f i x - 1)) * f i x)), product_mul.
    + pose proof (product_strict _ _ P). nra.
    + intros i J. rewrite B by trivial. specialize (P i J). field; lra.
  - intros [P S] [y [Y better]].
    assert (sum (agents I) (fun i => f i y / f i x) <= n I) as h.
    { assert (affine I (fun y => sum (agents I) (fun i => f i y / f i x))) as [-> _]; trivial.
      { apply (affine_sum W (f := fun i y => f i y / f i x)). intros; now apply affine_div, F. }
      rewrite <- (mean_const (n I) W Y). apply mean_le; trivial. intros a A%S _. now rewrite ratios in A. }
    destruct (mean_inequality (agents I) (fun i => f i y) (fun i => f i x) (fun i => f i y / f i x))
      as [[i [J k]]|k]; [|rewrite sum_sub in k; unfold n, size in h; lra].
    specialize (P i J). specialize (N i y J Y). replace (f i y / f i x * f i x) with (f i y) in k by (field; lra). lra.
Qed.

(* Compactness, by filters, which need no axiom of choice. *)
Record proper (F : (outcome -> Prop) -> Prop) : Prop := {
  filter_all : forall P : outcome -> Prop, (forall y, P y) -> F P;
  filter_and : forall P Q T : outcome -> Prop, F P -> F Q -> (forall y, P y -> Q y -> T y) -> F T;
  filter_some : forall P, F P -> exists y, P y }.

Lemma filter_weaken {F} (p : proper F) {P Q : outcome -> Prop} : F P -> (forall y, P y -> Q y) -> F Q.
Proof. intros h k. apply (filter_and _ p _ _ _ h h); auto. Qed.

Lemma filter_list {F A} (p : proper F) (l : list A) (P : A -> outcome -> Prop) :
  (forall a, In a l -> F (P a)) -> F (fun y => forall a, In a l -> P a y).
Proof.
  induction l as [|a l IH]; intros h; [now apply p|].
  apply (filter_and _ p _ _ _ (h a (or_introl eq_refl)) (IH (fun b k => h b (or_intror k)))). intros y ? ? b [<-|]; auto.
Qed.

Definition tends (F : (outcome -> Prop) -> Prop) (f : outcome -> R) (v : R) : Prop :=
  forall e, 0 < e -> F (fun y => v - e < f y < v + e).

Lemma refinement F f : proper F -> F (fun y => 0 <= f y <= 1) ->
  exists G v, proper G /\ (forall P, F P -> G P) /\ tends G f v.
Proof.
  intros p B. destruct (completeness (fun t => F (fun y => t <= f y))) as [v [U S]].
  - exists 1. intros t h. destruct (filter_some _ p (fun _ => t <= 1)); trivial. apply (filter_and _ p _ _ _ h B); intros; lra.
  - exists 0. apply (filter_weaken p B); tauto.
  - exists (fun P : outcome -> Prop => exists e, 0 < e /\ F (fun y => v - e < f y < v + e -> P y)), v. split; [split | split].
    + exists 1. split; [lra | apply p; auto].
    + intros P Q T [d [D h]] [e [E k]] t. exists (Rmin d e). split; [extremes|].
      pose proof (min_meaning d e). apply (filter_and _ p _ _ _ h k). intros y a b c. apply t; [apply a | apply b]; lra.
    + intros P [e [E h]]. apply NNPP; intros none. assert (v <= v - e); [|lra].
      apply S; intros t T. apply not_lt; intros k. assert (v + e <= v); [|lra].
      apply U, (filter_and _ p _ _ _ h T). intros y a b. apply not_lt; intros c. apply none; exists y; apply a; lra.
    + exists 1. split; [lra | apply (filter_weaken p H); auto].
    + intros e E. exists e. split; [trivial | apply p; auto].
Qed.

Lemma tends_const {F} (p : proper F) c : tends F (fun _ => c) c.
Proof. intros e E. apply p; intros; lra. Qed.

Lemma tends_add {F f g v w} (p : proper F) : tends F f v -> tends F g w -> tends F (fun y => f y + g y) (v + w).
Proof. intros h k e E. assert (0 < e / 2) as D by lra. apply (filter_and _ p _ _ _ (h _ D) (k _ D)); intros; lra. Qed.

Lemma tends_map {F f v} (p : proper F) g : continuity_pt g v -> tends F f v -> tends F (fun y => g (f y)) (g v).
Proof.
  intros C h e E. destruct (C e E) as [d [D k]]. apply (filter_weaken p (h d D)). intros y b.
  destruct (Req_dec v (f y)) as [<-|]; [lra|]. assert (Rabs (g (f y) - g v) < e) as ?%Rabs_def2; [|lra].
  apply k. split; [now split | apply Rabs_def1; lra].
Qed.

Lemma tends_ext {F f v} (p : proper F) g w : tends F f v -> (forall y, f y = g y) -> v = w -> tends F g w.
Proof. intros h k <- e E. apply (filter_weaken p (h e E)). intros y; now rewrite k. Qed.

Lemma tends_sum {F A} (p : proper F) (l : list A) f v :
  (forall a, In a l -> tends F (f a) (v a)) -> tends F (fun y => sum l (fun a => f a y)) (sum l v).
Proof. induction l; simpl; intros; [now apply tends_const | apply tends_add; auto]. Qed.

Lemma tends_le {F f g v w} (p : proper F) : tends F f v -> tends F g w -> F (fun y => f y <= g y) -> v <= w.
Proof.
  intros h k b. apply not_lt; intros c. assert (0 < (v - w) / 2) as D by lra.
  destruct (filter_some _ p (fun _ => False)); trivial. apply (filter_and _ p _ (fun y => g y < f y) _ b); [|intros; lra].
  apply (filter_and _ p _ _ _ (h _ D) (k _ D)); intros; lra.
Qed.

Definition converges (I : instance) (F : (outcome -> Prop) -> Prop) (x : outcome) : Prop :=
  proper F /\ F (lottery I) /\ forall p, In p (places I) -> tends F (fun y => weight y p) (weight x p).

Lemma limit_lottery {I F x} : converges I F x -> lottery I x.
Proof.
  intros [p [L C]]. apply lottery_simplices. intros l k.
  assert (T : forall q, In q l -> tends F (fun y => weight y q) (weight x q)) by (intros; apply C, in_places; eauto).
  pose proof (tends_sum p l _ _ T) as S. split; [intros q Q; apply (tends_le p (tends_const p 0) (T q Q))|
    apply Rle_antisym; [apply (tends_le p S (tends_const p 1)) | apply (tends_le p (tends_const p 1) S)]];
    apply (filter_weaken p L); intros y Y; destruct (forth (lottery_simplices I y) Y l k); auto with real.
Qed.

Lemma compactness I F : proper F -> F (lottery I) -> exists G x, converges I G x /\ forall P, F P -> G P.
Proof.
  intros p L. assert (forall l, incl l (places I) -> exists G g, proper G /\ (forall P, F P -> G P) /\
    forall q, In q l -> tends G (fun y => weight y q) (g q)) as h.
  { induction l as [|q l IH]; [exists F, (fun _ => 0); simpl; tauto|].
    intros [Q [G [g [r [S T]]]]%IH]%incl_cons_inv. destruct (refinement G (fun y => weight y q) r) as [H [v [s [U V]]]].
    - apply S, (filter_weaken p L). intros y Y; now apply (weight_bounds Y).
    - exists H, (fun c => if decide (q = c) then v else g c). split; [|split]; auto.
      intros c C. destruct decide; [now subst | intros e E; apply U, T; [destruct C|]; tauto]. }
  destruct (h _ (incl_refl _)) as [G [g [r [S T]]]]. exists G, (build g). split; [split; [|split]|]; [auto | auto | intros; rewrite weight_build; auto | auto].
Qed.

Definition continuous (I : instance) (f : outcome -> R) : Prop := forall F x, converges I F x -> tends F f (f x).

Lemma continuous_const I c : continuous I (fun _ => c).
Proof. intros F x [p _]; now apply tends_const. Qed.

Lemma continuous_ext {I f} g : continuous I f -> (forall y, f y = g y) -> continuous I g.
Proof. intros h e F x c. now apply (tends_ext (proj1 c) _ _ (h F x c)). Qed.

Lemma continuous_map {I f} g : continuity g -> continuous I f -> continuous I (fun y => g (f y)).
Proof. intros C h F x c. apply (tends_map (proj1 c)); auto. Qed.

Lemma continuous_add {I f g} : continuous I f -> continuous I g -> continuous I (fun y => f y + g y).
Proof. intros h k F x c. apply (tends_add (proj1 c)); auto. Qed.

Lemma continuous_sub {I f g} : continuous I f -> continuous I g -> continuous I (fun y => f y - g y).
Proof. intros h k. apply (continuous_add h), (continuous_map (fun t => - t)); [reg | trivial]. Qed.

Lemma continuous_mul {I f g} : continuous I f -> continuous I g -> continuous I (fun y => f y * g y).
Proof.
  intros h k. assert (C : continuity (fun t => t * t * / 4)) by reg.
  apply (continuous_ext _ (continuous_sub (continuous_map _ C (continuous_add h k)) (continuous_map _ C (continuous_sub h k)))).
  intros; lra.
Qed.

Lemma continuous_min {I f g} : continuous I f -> continuous I g -> continuous I (fun y => Rmin (f y) (g y)).
Proof.
  intros h k F x c e E. apply (filter_and _ (proj1 c) _ _ _ (h F x c e E) (k F x c e E)). intros; extremes.
Qed.

Lemma continuous_max {I f g} : continuous I f -> continuous I g -> continuous I (fun y => Rmax (f y) (g y)).
Proof.
  intros h k F x c e E. apply (filter_and _ (proj1 c) _ _ _ (h F x c e E) (k F x c e E)). intros; extremes.
Qed.

Lemma continuous_sum {I A} {l : list A} {f : A -> outcome -> R} :
  (forall a, In a l -> continuous I (f a)) -> continuous I (fun y => sum l (fun a => f a y)).
Proof. induction l; simpl; intros; [apply continuous_const | apply continuous_add; auto]. Qed.

Lemma continuous_product {I A} {l : list A} {f : A -> outcome -> R} :
  (forall a, In a l -> continuous I (f a)) -> continuous I (fun y => product l (fun a => f a y)).
Proof. induction l; simpl; intros; [apply continuous_const | apply continuous_mul; auto]. Qed.

Lemma continuous_minimum {I A} {l : list A} {f : A -> outcome -> R} :
  (forall a, In a l -> continuous I (f a)) -> continuous I (fun y => minimum l (fun a => f a y)).
Proof.
  destruct l as [|a l]; [intros; apply (continuous_const I 0)|].
  induction l; simpl in *; intros h; [apply h; auto | apply continuous_min; [|apply IHl; intros]; apply h; tauto].
Qed.

Lemma continuous_maximum {I A} {l : list A} {f : A -> outcome -> R} :
  (forall a, In a l -> continuous I (f a)) -> continuous I (fun y => maximum l (fun a => f a y)).
Proof.
  destruct l as [|a l]; [intros; apply (continuous_const I 0)|].
  induction l; simpl in *; intros h; [apply h; auto | apply continuous_max; [|apply IHl; intros]; apply h; tauto].
Qed.

Lemma continuous_weight {I p} : In p (places I) -> continuous I (fun y => weight y p).
Proof. intros P F x c; now apply c. Qed.

Lemma continuous_cost {I i} : In i (agents I) -> continuous I (fun y => cost I i y).
Proof.
  intros J. destruct (cost_linear I i) as [l [k [S e]]]. apply (continuous_ext (f := fun y => sum l (fun p => weight y p * k p))); [|auto].
  apply (continuous_sum (f := fun p y => weight y p * k p)). intros p P.
  apply continuous_mul; [now apply continuous_weight, S | apply continuous_const].
Qed.

Definition closed (I : instance) (P : outcome -> Prop) : Prop := forall F x, converges I F x -> F P -> P x.

Lemma closed_const I (P : Prop) : closed I (fun _ => P).
Proof. intros F x [p _] h. now destruct (filter_some _ p _ h). Qed.

Lemma closed_ext {I P} (Q : outcome -> Prop) : closed I P -> (forall y, lottery I y -> P y <-> Q y) -> closed I Q.
Proof.
  intros h e F x c k. apply (e x (limit_lottery c)), (h F x c). destruct c as [p [L _]].
  apply (filter_and _ p _ _ _ L k). intros y Y; apply (e y Y).
Qed.

Lemma closed_le {I f g} : continuous I f -> continuous I g -> closed I (fun y => f y <= g y).
Proof. intros h k F x c. apply (tends_le (proj1 c)); auto. Qed.

Lemma closed_and {I P Q} : closed I P -> closed I Q -> closed I (fun y => P y /\ Q y).
Proof. intros h k F x c b. split; [apply (h F) | apply (k F)]; trivial; apply (filter_weaken (proj1 c) b); tauto. Qed.

Lemma closed_compare {I f g} (q : R -> R -> Prop) :
  (forall a b, q a b <-> a <= b) \/ (forall a b, q a b <-> b <= a) \/ (forall a b, q a b <-> a <= b /\ b <= a) ->
  continuous I f -> continuous I g -> closed I (fun y => q (f y) (g y)).
Proof.
  intros [e|[e|e]] h k; [apply (closed_ext _ (closed_le h k)) | apply (closed_ext _ (closed_le k h)) |
    apply (closed_ext _ (closed_and (closed_le h k) (closed_le k h)))]; intros; now rewrite e.
Qed.

Ltac weak_order := clear; simpl; repeat (first [left; intros; lra | right]); intros; lra.

Lemma closed_or {I P Q} : closed I P -> closed I Q -> closed I (fun y => P y \/ Q y).
Proof.
  intros h k F x c b. destruct (classic (F Q)) as [q|q]; [right; now apply (k F) | left].
  destruct c as [p [L C]]. apply (h (fun T => F (fun y => P y -> T y))); [split; [split | split] | apply p; auto].
  - intros; apply p; auto.
  - intros A B T u v t. apply (filter_and _ p _ _ _ u v); auto.
  - intros A a. apply NNPP; intros none. apply q, (filter_and _ p _ _ _ a b). intros y u [|]; [destruct none; eauto | trivial].
  - apply (filter_weaken p L); auto.
  - intros r R e E. apply (filter_weaken p (C r R e E)); auto.
Qed.

Lemma closed_if {I} {P Q : outcome -> Prop} : closed I (fun y => ~ P y) -> closed I Q -> closed I (fun y => P y -> Q y).
Proof. intros h k. apply (closed_ext _ (closed_or h k)). intros; symmetry; apply implication. Qed.

Lemma closed_forall {I T} {K : T -> Prop} {P : T -> outcome -> Prop} :
  (forall v, K v -> closed I (P v)) -> closed I (fun y => forall v, K v -> P v y).
Proof. intros h F x c b v k. apply (h v k F x c), (filter_weaken (proj1 c) b); auto. Qed.

Lemma closed_any {I T} {P : T -> outcome -> Prop} : (forall v, closed I (P v)) -> closed I (fun y => forall v, P v y).
Proof. intros h F x c b v. apply (h v F x c), (filter_weaken (proj1 c) b); auto. Qed.

Lemma closed_exists {I A} {l : list A} {P : A -> outcome -> Prop} :
  (forall a, In a l -> closed I (P a)) -> closed I (fun y => exists a, In a l /\ P a y).
Proof.
  induction l as [|a l IH]; intros h; [apply (closed_ext _ (closed_const I False)); firstorder|].
  apply (closed_ext _ (closed_or (h a (or_introl eq_refl)) (IH (fun b k => h b (or_intror k))))).
  intros; symmetry; apply (exists_cons a l (fun a => P a y)).
Qed.

(* Near x, half of any move from x can be made too. So the Pareto frontier is closed. *)
Lemma closed_undominated I (D : (nat -> R) -> (nat -> R) -> Prop) :
  (forall u v u' v', (forall i, u' i = v' i + 1 / 2 * (u i - v i)) -> D u v -> D u' v') ->
  closed I (fun x => ~ exists y, lottery I y /\ D (fun i => cost I i y) (fun i => cost I i x)).
Proof.
  intros S F x c h [y [Y d]]. pose proof (limit_lottery c) as X. destruct c as [p [L C]].
  assert (F (fun z => forall q, In q (places I) -> 1 / 2 * weight x q <= weight z q)) as near.
  { apply (filter_list p). intros q Q. destruct (weight_bounds X Q) as [[P|Z] _].
    - apply (filter_weaken p (C q Q (weight x q / 2) ltac:(lra))); intros; lra.
    - apply (filter_weaken p L). intros z k. pose proof (weight_bounds k Q); lra. }
  destruct (filter_some _ p (fun _ => False)); trivial.
  apply (filter_and _ p _ (fun z => lottery I (shift z (1 / 2) y x)) _ h).
  - apply (filter_and _ p _ _ _ L near). intros; apply shift_lottery; trivial; lra.
  - intros z k Z. apply k. eexists. split; [exact Z|]. revert d; apply S. intros; apply cost_shift.
Qed.

Lemma closed_pareto I : closed I (fun x => ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y <= cost I i x) /\ (exists i, In i (agents I) /\ cost I i y < cost I i x))).
Proof.
  apply (closed_undominated I (fun u v => (forall i, In i (agents I) -> u i <= v i) /\ exists i, In i (agents I) /\ u i < v i)).
  intros u v u' v' e [h [i []]]. split; [intros j ?%h | exists i; split; trivial]; rewrite e; lra.
Qed.

Lemma closed_weak_pareto I : closed I (fun x => ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y < cost I i x))).
Proof.
  apply (closed_undominated I (fun u v => forall i, In i (agents I) -> u i < v i)). intros u v u' v' e h i ?%h. rewrite e; lra.
Qed.

Lemma closed_pareto_goods I : closed I (fun x => ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y >= cost I i x) /\ (exists i, In i (agents I) /\ cost I i y > cost I i x))).
Proof.
  apply (closed_undominated I (fun u v => (forall i, In i (agents I) -> u i >= v i) /\ exists i, In i (agents I) /\ u i > v i)).
  intros u v u' v' e [h [i []]]. split; [intros j ?%h | exists i; split; trivial]; rewrite e; lra.
Qed.

Lemma closed_weak_pareto_goods I : closed I (fun x => ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y > cost I i x))).
Proof.
  apply (closed_undominated I (fun u v => forall i, In i (agents I) -> u i > v i)). intros u v u' v' e h i ?%h. rewrite e; lra.
Qed.

Lemma closed_greatest {I f P} : continuous I f -> closed I P -> closed I (fun x => P x /\ ~ exists y, lottery I y /\ P y /\ f y > f x).
Proof.
  intros C K. apply (closed_and K). intros F x c h [y [Y [p b]]]. pose proof (proj1 c) as q. assert (f y <= f x); [|lra].
  apply (tends_le q (tends_const q _) (C F x c)), (filter_weaken q h). intros z k. apply not_lt; intros ?. apply k; eauto.
Qed.

Lemma closed_greatest_anywhere {I f} : continuous I f -> closed I (fun x => ~ exists y, lottery I y /\ f y > f x).
Proof. intros C. apply (closed_ext _ (closed_greatest C (closed_const I True))). firstorder. Qed.

Lemma closed_least {I f P} : continuous I f -> closed I P -> closed I (fun x => P x /\ ~ exists y, lottery I y /\ P y /\ f y < f x).
Proof.
  intros C K. apply (closed_and K). intros F x c h [y [Y [p b]]]. pose proof (proj1 c) as q. assert (f x <= f y); [|lra].
  apply (tends_le q (C F x c) (tends_const q _)), (filter_weaken q h). intros z k. apply not_lt; intros ?. apply k; eauto.
Qed.

Lemma closed_least_anywhere {I f} : continuous I f -> closed I (fun x => ~ exists y, lottery I y /\ f y < f x).
Proof. intros C. apply (closed_ext _ (closed_least C (closed_const I True))). firstorder. Qed.

Lemma greatest_exists {I f P} : continuous I f -> closed I P -> (exists x, lottery I x /\ P x) ->
  exists x, lottery I x /\ P x /\ ~ exists y, lottery I y /\ P y /\ f y > f x.
Proof.
  intros C K [w [L p]].
  destruct (compactness I (fun T => exists z, (lottery I z /\ P z) /\ forall y, lottery I y -> P y -> f z <= f y -> T y))
    as [G [x [c S]]]; [split | exists w; auto|].
  - exists w; auto.
  - intros A B T [u [U a]] [v [V b]] t. destruct (Rle_dec (f u) (f v)); [exists v | exists u]; (split; trivial);
      intros; (apply t; [apply a | apply b]); trivial; lra.
  - intros A [u [[] a]]. exists u. apply a; trivial; lra.
  - exists x. split; [exact (limit_lottery c) | split; [apply (K G x c), S; exists w; auto|]].
    intros [y [Y [q b]]]. assert (f y <= f x); [|lra].
    apply (tends_le (proj1 c) (tends_const (proj1 c) _) (C G x c)), S. exists y; auto.
Qed.

Lemma least_exists {I f P} : continuous I f -> closed I P -> (exists x, lottery I x /\ P x) ->
  exists x, lottery I x /\ P x /\ ~ exists y, lottery I y /\ P y /\ f y < f x.
Proof.
  intros C K E. destruct (greatest_exists (continuous_sub (continuous_const I 0) C) K E) as [x [L [p h]]].
  exists x. split; [|split]; trivial. intros [y [Y [q b]]]. apply h. exists y. split; [|split]; trivial; lra.
Qed.

Lemma feasible {I} : well_formed I -> exists x, lottery I x /\ True.
Proof. intros [x L]%some_lottery; eauto. Qed.

Lemma greatest_anywhere {I f} : well_formed I -> continuous I f -> exists x, lottery I x /\ ~ exists y, lottery I y /\ f y > f x.
Proof. intros W C. destruct (greatest_exists C (closed_const I True) (feasible W)) as [x]. exists x. firstorder. Qed.

Lemma least_anywhere {I f} : well_formed I -> continuous I f -> exists x, lottery I x /\ ~ exists y, lottery I y /\ f y < f x.
Proof. intros W C. destruct (least_exists C (closed_const I True) (feasible W)) as [x]. exists x. firstorder. Qed.

Lemma sum_lt {A} (l : list A) f g a : (forall a, In a l -> f a <= g a) -> In a l -> f a < g a -> sum l f < sum l g.
Proof.
  intros h k b. pose proof (sum_term l (fun a => g a - f a) a (fun a k => gap_weak (h a k)) k) as T.
  rewrite sum_sub in T. lra.
Qed.

Lemma continuous_total I : continuous I (fun y => sum (agents I) (fun i => cost I i y)).
Proof. apply (continuous_sum (f := cost I)). intros; now apply continuous_cost. Qed.

Lemma exists_pareto {I} : well_formed I -> exists x, lottery I x /\ ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y <= cost I i x) /\ (exists i, In i (agents I) /\ cost I i y < cost I i x)).
Proof.
  intros W. destruct (least_exists (continuous_total I) (closed_const I True) (feasible W)) as [x [L [_ h]]].
  exists x. split; trivial. intros [y [Y [a [i [J b]]]]]. apply h. exists y. split; [|split]; trivial. now apply (sum_lt _ _ _ i).
Qed.

Lemma exists_pareto_goods {I} : well_formed I -> exists x, lottery I x /\ ~ (exists y, lottery I y /\ (forall i, In i (agents I) -> cost I i y >= cost I i x) /\ (exists i, In i (agents I) /\ cost I i y > cost I i x)).
Proof.
  intros W. destruct (greatest_exists (continuous_total I) (closed_const I True) (feasible W)) as [x [L [_ h]]].
  exists x. split; trivial. intros [y [Y [a [i [J b]]]]]. apply h. exists y. split; [|split]; trivial.
  apply (sum_lt _ _ _ i); auto with real.
Qed.
