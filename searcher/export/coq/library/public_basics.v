Lemma some_alternative {I} : well_formed I -> exists a, In a (alternatives I).
Proof. intros W; apply inhabited, W. Qed.

Lemma sum_pure {I a} f : well_formed I -> In a (alternatives I) ->
  sum (alternatives I) (fun b => pure a b * f b) = f a.
Proof. intros W h. apply (sum_same f); [apply W | trivial]. Qed.

Lemma pure_lottery {I a} : well_formed I -> In a (alternatives I) -> lottery I (pure a).
Proof.
  intros W h; split; [intros; unfold pure; decisions|].
  rewrite <- (sum_pure (fun _ => 1) W h). apply sum_ext; intros; lra.
Qed.

Lemma cost_pure {I a} i : well_formed I -> In a (alternatives I) -> cost I i (pure a) = entry I i a.
Proof. apply sum_pure. Qed.

Lemma prob_weak {I y a} : well_formed I -> lottery I y -> In a (alternatives I) -> 0 <= prob a y.
Proof. intros _ L; apply L. Qed.

Lemma prob_total {I y} : well_formed I -> lottery I y -> sum (alternatives I) (fun a => prob a y) = 1.
Proof. intros _ L; apply L. Qed.

Lemma expectation {I y i} : well_formed I -> lottery I y -> In i (agents I) ->
  cost I i y = sum (alternatives I) (fun a => prob a y * cost I i (pure a)).
Proof. intros W _ _. apply sum_ext; intros. now rewrite cost_pure. Qed.

(* Outcomes as points, with one coordinate for each place. *)
Definition place := nat.
Definition places (I : instance) : list place := columns I.
Definition weight (x : outcome) (p : place) : R := x p.
Definition build (g : place -> R) : outcome := g.
Lemma weight_build g p : weight (build g) p = g p.
Proof. trivial. Qed.

(* The places that make up each distribution of an outcome. *)
Definition simplices (I : instance) : list (list place) := [places I].
Lemma lottery_simplices I x : lottery I x <->
  forall l, In l (simplices I) -> (forall p, In p l -> 0 <= weight x p) /\ sum l (weight x) = 1.
Proof. split; [now intros L l [<-|[]] | intros h; apply h; now left]. Qed.
Lemma in_places I p : In p (places I) <-> exists l, In l (simplices I) /\ In p l.
Proof. split; [exists (places I); simpl; auto | now intros [l [[<-|[]] h]]]. Qed.

Lemma cost_linear I i : exists l k, (In i (agents I) -> incl l (places I)) /\
  forall x, cost I i x = sum l (fun p => weight x p * k p).
Proof. exists (places I), (entry I i). split; [intros _; apply incl_refl | trivial]. Qed.

Lemma prob_pure {I a} : well_formed I -> In a (alternatives I) -> prob a (pure a) = 1.
Proof. intros _ _. unfold prob, pure. decisions. Qed.
