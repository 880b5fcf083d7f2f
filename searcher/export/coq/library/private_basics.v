Lemma sum_app {A} (l k : list A) f : sum (l ++ k) f = sum l f + sum k f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_map {A B} (g : A -> B) l f : sum (map g l) f = sum l (fun a => f (g a)).
Proof. induction l; simpl; lra. Qed.

Lemma sum_flat_map {A B} (g : A -> list B) l f : sum (flat_map g l) f = sum l (fun a => sum (g a) f).
Proof. induction l; simpl; [|rewrite sum_app]; lra. Qed.

Lemma in_assignments hs l a : In a (assignments hs l) <-> map fst a = l /\ forall p, In p a -> In (snd p) hs.
Proof.
  revert a; induction l as [|b l IH]; intros a; simpl.
  - split; [intros [<-|[]]; simpl; tauto | intros [->%map_eq_nil _]; auto].
  - rewrite in_flat_map. split.
    + intros [i [h [r [<- [<- k]%IH]]%in_map_iff]]. split; [trivial | intros p [<-|]; auto].
    + destruct a as [|[c i] a]; intros [[= -> e] h]. exists i. split; [apply (h (b, i)); now left|].
      apply in_map, IH. split; [trivial | intros; apply h; now right].
Qed.

(* Each choice of a holder for every item is an alternative. *)
Lemma assignment I (P : nat -> nat -> Prop) :
  (forall b, In b (columns I) -> exists i, In i (agents I) /\ P b i) ->
  exists a, In a (alternatives I) /\ forall b i, In (b, i) a -> P b i.
Proof.
  intros [f F]%(finite_choice O). exists (map (fun b => (b, f b)) (columns I)). split.
  - apply in_assignments. split; [rewrite map_map; apply map_id | intros p [b [<- h]]%in_map_iff; now apply F].
  - intros b i [c [[= <- <-] h]]%in_map_iff. now apply F.
Qed.

Lemma holder {I a b} : well_formed I -> In a (alternatives I) -> In b (columns I) ->
  exists j, In j (agents I) /\ In (b, j) a /\ forall i, pure a i b = ind (i = j).
Proof.
  intros [_ [_ [_ N]]] [e h]%in_assignments. rewrite <- e in *. clear e.
  intros [[c j] [<- k]]%in_map_iff. exists j. repeat split; [apply (h _ k) | trivial|].
  intros i. apply ind_iff. split; [|now intros ->]. clear h. simpl.
  induction a as [|p a IH]; [easy|]. inversion_clear N as [|? ? O ?].
  destruct k as [->|k]; (intros [e|g]; [try congruence; subst|]); auto.
  - destruct O. apply (in_map fst _ _ g).
  - destruct O. apply (in_map fst _ _ k).
Qed.

Lemma some_alternative {I} : well_formed I -> exists a, In a (alternatives I).
Proof.
  intros [[i h]%inhabited _]. destruct (assignment I (fun _ _ => True)) as [a []]; eauto.
Qed.

Lemma pure_lottery {I a} : well_formed I -> In a (alternatives I) -> lottery I (pure a).
Proof.
  intros W h b k. split; [intros; unfold pure; decisions|]. destruct (holder W h k) as [j [J [_ e]]].
  rewrite <- (sum_same (l := agents I) (j := j) (fun _ => 1)); [|apply W | trivial].
  apply sum_ext; intros; rewrite e; lra.
Qed.

Lemma prob_weak {I y a} : well_formed I -> lottery I y -> In a (alternatives I) -> 0 <= prob a y.
Proof.
  intros _ L [e h]%in_assignments. apply product_weak; intros p k.
  apply L; [rewrite <- e; now apply in_map | auto].
Qed.

Lemma independent hs l (y : outcome) :
  sum (assignments hs l) (fun a => prob a y) = product l (fun b => sum hs (fun i => y i b)).
Proof.
  induction l as [|b l IH]; simpl; [unfold prob; simpl; lra|].
  rewrite sum_flat_map, <- IH, <- sum_scale_right. apply sum_ext; intros i _.
  now rewrite sum_map, <- sum_scale.
Qed.

Lemma prob_total {I y} : well_formed I -> lottery I y -> sum (alternatives I) (fun a => prob a y) = 1.
Proof. intros _ L. rewrite <- (product_one (columns I)). etransitivity; [apply independent | apply product_ext, L]. Qed.

Lemma marginal hs l (y : outcome) i b : NoDup hs -> In i hs -> NoDup l -> In b l ->
  (forall c, In c l -> sum hs (fun j => y j c) = 1) ->
  sum (assignments hs l) (fun a => prob a y * pure a i b) = y i b.
Proof.
  intros H J. induction 1 as [|c l O N IH]; intros B T; [easy|]. simpl. rewrite sum_flat_map.
  destruct B as [->|B].
  - rewrite <- (sum_same (fun j => y j b) H J). apply sum_ext; intros j _. rewrite sum_map.
    rewrite (sum_ext (g := fun a => ind (j = i) * y j b * prob a y)).
    + rewrite sum_scale, independent, (product_ext (g := fun _ => 1)), product_one; [lra | intros; apply T; now right].
    + intros a [e _]%in_assignments. change (y j b * prob a y * ind ((b, j) = (b, i) \/ In (b, i) a) = ind (j = i) * y j b * prob a y).
      rewrite (ind_iff (Q := j = i)); [lra|]. split; [intros [|k]; [congruence|] | intros ->; auto].
      destruct O. rewrite <- e. apply (in_map fst _ _ k).
  - rewrite (sum_ext (g := fun j => y j c * y i b)), sum_scale_right, T; [lra | now left|].
    intros j _. rewrite sum_map, <- IH, <- sum_scale by (trivial; intros; apply T; now right).
    apply sum_ext; intros a _. change (y j c * prob a y * ind ((c, j) = (b, i) \/ In (b, i) a) = y j c * (prob a y * ind (In (b, i) a))).
    rewrite (ind_iff (Q := In (b, i) a)); [lra|]. split; [intros [|]; congruence || trivial | auto].
Qed.

Lemma expectation {I y i} : well_formed I -> lottery I y -> In i (agents I) ->
  cost I i y = sum (alternatives I) (fun a => prob a y * cost I i (pure a)).
Proof.
  intros W L J. unfold cost.
  rewrite (sum_ext (l := alternatives I) (fun a _ => eq_sym (sum_scale _ _ _))), exchange.
  apply sum_ext; intros b B. rewrite <- (marginal (agents I) (columns I) y i b), <- sum_scale_right;
    trivial; try apply W; [apply sum_ext; intros; lra | apply L].
Qed.

(* Outcomes as points, with one coordinate for each place. *)
Definition place := (nat * nat)%type.
Definition places (I : instance) : list place := list_prod (agents I) (columns I).
Definition weight (x : outcome) (p : place) : R := x (fst p) (snd p).
Definition build (g : place -> R) : outcome := fun i b => g (i, b).
Lemma weight_build g p : weight (build g) p = g p.
Proof. now destruct p. Qed.

(* The places that make up each distribution of an outcome. *)
Definition simplices (I : instance) : list (list place) :=
  map (fun b => map (fun i => (i, b)) (agents I)) (columns I).
Lemma lottery_simplices I x : lottery I x <->
  forall l, In l (simplices I) -> (forall p, In p l -> 0 <= weight x p) /\ sum l (weight x) = 1.
Proof.
  split.
  - intros L l [b [<- [h e]%L]]%in_map_iff. split; [intros p [i [<- k]]%in_map_iff; now apply h | now rewrite sum_map].
  - intros h b B. destruct (h _ (in_map _ _ _ B)) as [k e]. rewrite sum_map in e.
    split; [intros i J; apply (k (i, b)), (in_map (fun i => (i, b))), J | trivial].
Qed.
Lemma in_places I p : In p (places I) <-> exists l, In l (simplices I) /\ In p l.
Proof.
  destruct p as [i b]. split.
  - intros [J B]%in_prod_iff. eexists. split; [apply (in_map _ _ _ B) | apply (in_map (fun i => (i, b))), J].
  - intros [l [[c [<- B]]%in_map_iff [j [[= <- <-] J]]%in_map_iff]]. now apply in_prod.
Qed.

Lemma cost_linear I i : exists l k, (In i (agents I) -> incl l (places I)) /\
  forall x, cost I i x = sum l (fun p : place => weight x p * k p).
Proof.
  exists (map (pair i) (columns I)), (fun p => entry I i (snd p)).
  split; [intros J p [b [<- B]]%in_map_iff; now apply in_prod | intros; now rewrite sum_map].
Qed.

Lemma prob_pure {I a} : well_formed I -> In a (alternatives I) -> prob a (pure a) = 1.
Proof. intros _ _. rewrite <- (product_one a). apply product_ext; intros [b i] h. unfold pure; simpl. decisions. Qed.
